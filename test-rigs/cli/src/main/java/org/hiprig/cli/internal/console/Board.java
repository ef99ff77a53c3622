package org.hiprig.cli.internal.console;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.hiprig.loop.internal.BenchHealth;
import org.hiprig.loop.internal.Operator;
import org.hiprig.loop.internal.events.Clock;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.loop.internal.events.RunEvent;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.TelemetryType;
import org.hiprig.obsw.internal.packets.TelemetryPacket;
import org.hiprig.scenario.internal.Order;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.text.Json;
import org.jspecify.annotations.Nullable;

/** All that the pages show. Its lock is held only to copy, never while a page is written to. */
final class Board {
    private static final int EVENTS_KEPT = 1000;

    /** A page's view of it, and the number of events that this brings the page up to. */
    record Frame(String json, long events) {}

    private final Operator operator;
    private final double periodS;
    private final History history;
    private final Receipts receipts = new Receipts();
    private final Deque<RunEvent> events = new ArrayDeque<>();
    private long eventCount;
    private long changes;
    private double zLimitRtc;
    private @Nullable CycleRecord latest;
    private Map<String, Object> bench = Map.of();
    private String verdict = "";

    Board(Scenario scenario, Operator operator) {
        this.operator = operator;
        periodS = scenario.orbit().periodS();
        history = new History(scenario.cycles());
    }

    synchronized void add(CycleRecord record, double limitRtc) {
        zLimitRtc = limitRtc;
        changes++;
        latest = record;
        history.add(record);
        for (TelemetryPacket packet : record.packets()) {
            if (packet.type() == TelemetryType.EVENT) {
                receipts.follow(packet);
            }
        }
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
        bench = Status.of(health);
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
        Map<String, Object> json = Json.object(
                "paused",
                operator.tempo().paused(),
                "pace",
                operator.tempo().pace().text());
        History.Window window;
        List<RunEvent> unseen;
        long count;
        synchronized (this) {
            json.putAll(Json.object("verdict", verdict, "bench", bench, "receipts", receipts.rows()));
            window = history.last(windowCycles);
            unseen = events.stream()
                    .skip(Math.max(0, events.size() - (eventCount - eventsSeen)))
                    .toList();
            if (latest != null) {
                json.put("now", Status.of(latest, periodS, zLimitRtc));
            }
            // The server goes with the run, so the page gets every stretch that it may still want to show.
            if (!verdict.isEmpty()) {
                json.put(
                        "windows",
                        History.WINDOWS.stream()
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
                                Clock.text(event.cycle()),
                                Field.label(event.source()),
                                event.name(),
                                event.detail(),
                                Field.label(event.level())))
                        .toList());

        return new Frame(Json.text(json), count);
    }
}
