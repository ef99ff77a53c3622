package org.hiprig.loop.internal.wiring;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.ground.internal.GroundAction;
import org.hiprig.loop.internal.events.BenchEvent;
import org.hiprig.loop.internal.events.RunEvent;
import org.hiprig.loop.internal.setup.Schedule;
import org.hiprig.loop.internal.setup.WorldSetup;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.TimelineEntry;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Ephemeris;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.spacecraft.internal.Spacecraft;
import org.jspecify.annotations.Nullable;

/** The simulated spacecraft with its timeline of faults, as the devices' ends of the links see it. */
public final class World implements ServedDevices {
    private final Ephemeris ephemeris;
    private final Spacecraft spacecraft;
    private final Deque<Schedule.Change> changes;
    private final Consumer<RunEvent> events;
    private final List<TimelineEntry> injected = new ArrayList<>();
    private ThrusterCommand command = ThrusterCommand.none(0);
    private Consumer<GroundAction> ground = action -> {};
    private BiConsumer<TimelineEntry.LinkTrouble, Boolean> links = (trouble, holds) -> {};

    public World(Scenario scenario, Schedule schedule, Consumer<RunEvent> events) {
        this.events = events;
        ephemeris = new Ephemeris(scenario.epoch(), scenario.orbit(), scenario.law());
        spacecraft = new Spacecraft(
                WorldSetup.design(scenario), ephemeris, scenario.catalogue(), scenario.get(RunKeys.SEED));
        changes = new ArrayDeque<>(schedule.changes());
    }

    /** Goes on under another scenario. Faults that have begun still end when they were to. */
    public void change(Scenario next, Schedule schedule) {
        spacecraft.change(WorldSetup.design(next));
        changes.removeIf(change -> change.began() >= cycle());
        plan(schedule.changes().stream().filter(change -> change.began() >= cycle()));
    }

    /** Starts a fault in this cycle, for so many cycles or, if none is given, until {@link #endInjected}. */
    public void inject(TimelineEntry fault, Optional<Long> cycles) {
        injected.add(fault);
        plan(Stream.concat(
                Stream.of(new Schedule.Change(cycle(), cycle(), fault, true)),
                cycles.stream().map(lasting -> new Schedule.Change(cycle() + lasting, cycle(), fault, false))));
    }

    /** Ends, in this cycle, the injected faults that still hold. Those of the timeline stay. */
    public void endInjected() {
        changes.removeIf(change -> !change.starts() && injected.stream().anyMatch(fault -> isSame(fault, change)));
        plan(injected.stream().map(fault -> new Schedule.Change(cycle(), cycle(), fault, false)));
    }

    @SuppressWarnings("ReferenceEquality") // The timeline may hold an equal fault, which is another one.
    private static boolean isSame(TimelineEntry fault, Schedule.Change change) {
        return fault == change.entry();
    }

    private void plan(Stream<Schedule.Change> more) {
        List<Schedule.Change> coming = Stream.concat(changes.stream(), more)
                .sorted(Comparator.comparingLong(Schedule.Change::cycle))
                .toList();
        changes.clear();
        changes.addAll(coming);
    }

    /** Names who is told when the timeline calls on the ground. */
    public void onGroundAction(Consumer<GroundAction> listener) {
        ground = listener;
    }

    /** Names who is told when a fault of the links starts or ends. */
    void onLinkTrouble(BiConsumer<TimelineEntry.LinkTrouble, Boolean> listener) {
        links = listener;
    }

    /** Flies on to the next cycle, firing if a command for this one has come. */
    @Override
    public void step() {
        long cycle = cycle();
        while (!changes.isEmpty() && changes.getFirst().cycle() <= cycle) {
            apply(changes.removeFirst());
        }
        spacecraft.step(commandFor(cycle));
    }

    private void apply(Schedule.Change change) {
        if (change.entry().action() instanceof TimelineEntry.DeviceFault device) {
            if (change.starts()) {
                spacecraft.faults().start(device.fault());
            } else {
                spacecraft.faults().end(device.fault());
            }
        } else if (change.entry().action() instanceof TimelineEntry.LinkTrouble trouble) {
            links.accept(trouble, change.starts());
        } else if (change.entry().action() instanceof TimelineEntry.Ground action) {
            ground.accept(action.action());
        }
        injected.removeIf(fault -> !change.starts() && isSame(fault, change));
        BenchEvent event = change.entry().action() instanceof TimelineEntry.Ground
                ? BenchEvent.GROUND
                : change.starts() ? BenchEvent.FAULT_START : BenchEvent.FAULT_END;
        events.accept(event.at(change.cycle(), change.entry().text()));
    }

    @Override
    public @Nullable Message sample(Device device, long cycle) {
        if (cycle != cycle() || !device.isSensor()) {
            return null;
        }
        Message sample = spacecraft.sample(device.codec().type());
        return sample == null ? device.unfitted(cycle) : sample;
    }

    @Override
    public @Nullable CountsSample counts(long cycle) {
        return cycle == cycle() ? spacecraft.countsSample() : null;
    }

    @Override
    public boolean fire(ThrusterCommand received) {
        if (received.cycle() != cycle()) {
            return received.equals(command);
        }
        command = received;
        return true;
    }

    @Override
    public long cycle() {
        return spacecraft.truth().cycle();
    }

    /** The command that was fired in the cycle before this one, or that has come for this one. */
    public ThrusterCommand commandFor(long cycle) {
        return command.cycle() == cycle ? command : ThrusterCommand.none(cycle);
    }

    public Spacecraft spacecraft() {
        return spacecraft;
    }

    /** The true phi, theta and psi now, in arcsec, against the scanning law with this Omega0. */
    public Vec3 errorAnglesArcsec(double omega0Deg) {
        Quat law = ephemeris.lawAttitude(Cycle.startS(cycle()), omega0Deg * Angles.DEGREE);
        return law.inverse()
                .times(spacecraft.truth().attitude())
                .quickErrorAngles()
                .times(1 / Angles.ARCSEC);
    }
}
