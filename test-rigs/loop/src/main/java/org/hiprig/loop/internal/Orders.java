package org.hiprig.loop.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.YamlText;
import org.hiprig.scenario.internal.Order;
import org.hiprig.scenario.internal.OutputKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.flight.BenchEvent;
import org.hiprig.vehicle.internal.flight.Flight;
import org.hiprig.vehicle.internal.flight.RunEvent;

/** Carries out the orders of a run, those written in its scenario and those given now, and keeps the list. */
final class Orders {
    /** Leaves most of a cycle's uplink to the ground's own commands. */
    private static final int MOST_IN_A_CYCLE = 32;

    /** What a scenario file can hold beside its other keys. */
    private static final int MOST_CHARACTERS = 2_000_000;

    private final Scenario scenario;
    private final Operator operator;
    private final Flight flight;
    private final Consumer<RunEvent> events;
    private final Deque<Order.Given> written;
    private final List<Order.Given> kept;
    private long characters;
    private boolean full;

    Orders(Scenario scenario, Operator operator, Flight flight, Consumer<RunEvent> events) {
        this.scenario = scenario;
        this.operator = operator;
        this.flight = flight;
        this.events = events;
        written = new ArrayDeque<>(scenario.get(OutputKeys.OPERATED));
        kept = new ArrayList<>(written);
        characters = scenario.text(OutputKeys.OPERATED).length();
    }

    /** New orders wait while the run is only on its way to a checkpoint, and while the station has too many in hand. */
    void carryOut(long cycle, boolean takesNew) {
        while (!written.isEmpty() && written.getFirst().cycle() <= cycle) {
            carryOut(cycle, written.removeFirst().order());
        }
        for (int taken = 0; takesNew && taken < MOST_IN_A_CYCLE && flight.backlog() < Operator.MOST_WAITING; taken++) {
            Order order = operator.nextOrder();
            if (order == null) {
                return;
            }
            keep(new Order.Given(cycle, order));
            carryOut(cycle, order);
        }
    }

    private void carryOut(long cycle, Order order) {
        events.accept(BenchEvent.ORDER.at(cycle, order.text()));
        if (order instanceof Order.Packet packet) {
            flight.uplink(cycle, packet);
        } else if (order instanceof Order.Inject inject) {
            flight.actions().inject(cycle, inject.fault());
        } else {
            flight.actions().endInjected(cycle);
        }
    }

    private void keep(Order.Given given) {
        characters += YamlText.flow(given.node()).length();
        if (kept.size() < Order.Given.MOST && characters < MOST_CHARACTERS) {
            kept.add(given);
        } else if (!full) {
            full = true;
            events.accept(
                    BenchEvent.ORDERS_NOT_LISTED.at(
                            given.cycle(),
                            "scenario.yaml has no room for more orders, and repeats the run only up to here; the recording holds all"));
        }
    }

    /** The scenario with the orders so far. */
    Scenario scenario() {
        return kept.size() == scenario.get(OutputKeys.OPERATED).size()
                ? scenario
                : scenario.changed(Map.of(
                        OutputKeys.OPERATED.path(),
                        Node.of(
                                kept.stream()
                                        .sorted(Comparator.comparingLong(Order.Given::cycle))
                                        .map(Order.Given::node)
                                        .toList(),
                                Place.of("operated"))));
    }
}
