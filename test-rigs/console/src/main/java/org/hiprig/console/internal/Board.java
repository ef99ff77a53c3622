package org.hiprig.console.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hiprig.loop.internal.BenchHealth;
import org.hiprig.loop.internal.Operator;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.output.internal.text.Json;
import org.hiprig.scenario.internal.Dictionary;
import org.hiprig.scenario.internal.Order;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.console.Panel;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.RunEvent;

/** All that the pages show. Its lock is held only to copy, never while a page is written to. */
final class Board {
    private static final int EVENTS_KEPT = 1000;

    /** A page's view of it, and the number of events that this brings the page up to. */
    record Frame(String json, long events) {}

    private final Operator operator;
    private final Dictionary dictionary;
    private final Panel panel;
    private final double[] latest;
    private final History history;
    private final Receipts receipts = new Receipts();
    private final Deque<RunEvent> events = new ArrayDeque<>();
    private long eventCount;
    private long changes;
    private long latestCycle = -1;
    private Supplier<Map<String, Object>> status = Map::of;
    private Map<String, Object> bench = Map.of();
    private String verdict = "";

    Board(Scenario scenario, Operator operator, Panel panel) {
        this.panel = panel;
        this.operator = operator;
        dictionary = scenario.dictionary();
        latest = new double[dictionary.channels().size()];
        history = new History(scenario, panel);
    }

    synchronized void add(CycleData cycle) {
        changes++;
        latestCycle = cycle.cycle();
        System.arraycopy(cycle.channels(), 0, latest, 0, latest.length);
        status = panel.status(cycle);
        history.add(cycle);
        panel.answers(cycle).forEach(receipts::follow);
    }

    synchronized void add(RunEvent event) {
        if (event.level() != RunEvent.Level.ROUTINE) {
            changes++;
            eventCount++;
            events.add(event);
            if (events.size() > EVENTS_KEPT) {
                events.removeFirst();
            }
        }
    }

    synchronized void show(BenchHealth health) {
        changes++;
        bench = json(health);
    }

    synchronized void end(String outcome) {
        changes++;
        verdict = outcome;
    }

    /** Hands orders to the run, under the lock so that no answer can come before its receipt. */
    synchronized boolean give(List<? extends Order> orders) {
        boolean taken = verdict.isEmpty() && operator.give(orders);
        for (Order order : orders) {
            if (taken && order instanceof Order.Packet packet) {
                receipts.sent(packet);
            }
        }
        return taken;
    }

    /** Makes every page draw itself again. */
    synchronized void touch() {
        changes++;
    }

    synchronized long changes() {
        return changes;
    }

    Frame frame(int windowCycles, long eventsSeen) {
        Map<String, Object> json = Json.object("paused", operator.tempo().paused())
                .with("pace", operator.tempo().pace().text());
        History.Window window;
        List<RunEvent> unseen;
        long count;
        synchronized (this) {
            json.putAll(Json.object("verdict", verdict).with("bench", bench).with("receipts", receipts.rows()));
            window = history.last(windowCycles);
            unseen = events.stream()
                    .skip(Math.max(0, events.size() - (eventCount - eventsSeen)))
                    .toList();
            if (latestCycle >= 0) {
                json.put("now", now());
            }
            // The server goes with the run, so the page gets every stretch that it may still want to show.
            if (!verdict.isEmpty()) {
                json.put(
                        "windows",
                        history.windows().stream()
                                .map(cycles -> history.last(cycles).json())
                                .toList());
            }
            count = eventCount;
        }
        json.put("plots", window.json());
        json.put(
                "events",
                unseen.stream()
                        .map(event -> List.of(
                                dictionary.period().clock(event.cycle()),
                                Field.label(event.source()),
                                event.name(),
                                event.detail(),
                                Field.label(event.level())))
                        .toList());

        return new Frame(Json.text(json), count);
    }

    /** The stretches that the page offers, in cycles. It begins with the second. */
    List<Integer> windows() {
        return history.windows();
    }

    private Map<String, Object> now() {
        Map<String, Object> housekeeping = new LinkedHashMap<>();
        for (int channel : dictionary.softwareOutputs()) {
            housekeeping.put(dictionary.channels().get(channel).name(), latest[channel]);
        }
        Map<String, Object> now = Json.object("cycle", latestCycle)
                .with("t", dictionary.period().startS(latestCycle))
                .with("housekeeping", housekeeping);
        now.putAll(status.get());
        return now;
    }

    private static Map<String, Object> json(BenchHealth health) {
        return Json.object("overruns", health.overruns())
                .with(
                        "links",
                        health.links().stream()
                                .map(link -> List.of(
                                        link.name(),
                                        link.silent() ? "SILENT" : "ok",
                                        link.good(),
                                        link.corrupt(),
                                        link.lost(),
                                        link.missedCycles()))
                                .toList());
    }
}
