package org.hiprig.described.internal.flight;

import java.nio.ByteBuffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.hiprig.described.internal.cycle.DescribedEvent;
import org.hiprig.described.internal.keys.CommandVerb;
import org.hiprig.described.internal.keys.VehicleKeys;
import org.hiprig.described.internal.truth.DescribedSpacecraft;
import org.hiprig.described.internal.units.UnitFault;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.scenario.internal.Action;
import org.hiprig.scenario.internal.Occurrence;
import org.hiprig.scenario.internal.Order;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.flight.ActionQueue;
import org.hiprig.vehicle.internal.flight.BenchEvent;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.Flight;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;

/** One run of a described spacecraft. */
public final class DescribedFlight implements Flight {
    private final DescribedSpacecraft spacecraft;
    private final Exchange exchange;
    private final CommandQueue commands;
    private final ActionQueue actions;
    private final Consumer<RunEvent> events;
    private final long cycles;
    private final Set<UnitFault> yetToAct = new LinkedHashSet<>();
    private boolean toldOfTank;

    public DescribedFlight(Scenario scenario, FlightSoftware software, RunObserver observer) {
        spacecraft = new DescribedSpacecraft(scenario);
        exchange = new Exchange(scenario, software);
        commands = new CommandQueue(scenario);
        events = observer::event;
        cycles = scenario.cycles();
        actions = new ActionQueue(scenario.units(), Occurrence.before(cycles, scenario), this::carryOut, events);
    }

    private void carryOut(Action action, boolean starts) {
        if (action instanceof UnitFault fault) {
            if (starts && !spacecraft.hasActed(fault)) {
                yetToAct.add(fault);
            }
            spacecraft.strike(fault, starts);
        } else {
            commands.add((CommandVerb.Sent) action);
        }
    }

    @Override
    public CycleData step(long cycle) {
        double[] channels = exchange.channels();
        actions.advanceTo(cycle);
        spacecraft.observe(cycle, channels, events);
        commands.write(channels);
        CycleData data = exchange.run(cycle);
        if (cycle + 1 < cycles) {
            spacecraft.fly(cycle, channels);
        }
        if (!yetToAct.isEmpty()) {
            tellOfActingFaults(cycle);
        }
        if (!toldOfTank && spacecraft.isTankEmpty()) {
            toldOfTank = true;
            events.accept(DescribedEvent.TANK_EMPTY.at(cycle, "the propellant ran out"));
        }
        if (cannotGoOn()) {
            events.accept(DescribedEvent.TOO_FAST.at(
                    cycle,
                    "the body turned at over " + Words.plain(DescribedSpacecraft.FASTEST_DEG_S)
                            + " deg/s, or its actuators were far too strong for its inertia"));
        }
        return data;
    }

    private void tellOfActingFaults(long cycle) {
        for (UnitFault fault : List.copyOf(yetToAct)) {
            if (spacecraft.hasActed(fault)) {
                yetToAct.remove(fault);
                events.accept(DescribedEvent.FAULT_ACTS.at(cycle, fault.words()));
            }
        }
    }

    @Override
    public boolean cannotGoOn() {
        return spacecraft.isTooFast();
    }

    @Override
    public ActionQueue actions() {
        return actions;
    }

    @Override
    public void writeHeader(ByteBuffer bytes) {
        DescribedPlayback.writeHeader(bytes);
    }

    @Override
    public void resume(long cycle, Scenario before, Scenario after) {
        Flight.super.resume(cycle, before, after);
        if (before.differs(VehicleKeys.TARGETS, after)) {
            spacecraft.guidance().plan(cycle, after);
        }
    }

    @Override
    public void uplink(long cycle, Order.Packet packet) {
        if (!commands.add(packet.bytes(), cycle)) {
            events.accept(BenchEvent.TELECOMMAND_DROPPED.at(
                    cycle, packet.text() + " is damaged, is not declared, or is for a later cycle"));
        }
    }
}
