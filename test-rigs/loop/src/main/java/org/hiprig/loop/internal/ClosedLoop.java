package org.hiprig.loop.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.TreeSet;
import org.hiprig.bridge.internal.Inbox;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.bridge.internal.Pacer;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.scenario.internal.ModelRevision;
import org.hiprig.scenario.internal.OrbitKeys;
import org.hiprig.scenario.internal.Resumption;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.flight.BenchEvent;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.Flight;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;

/** Flies a scenario, one cycle after another on the calling thread. It keeps the pace, the checkpoints and the operator's orders. */
public final class ClosedLoop implements AutoCloseable {
    private final Scenario scenario;
    private final Operator operator;
    private final RunFeed feed;
    private final FlightSoftware software;
    private final SoftwareWatch softwareWatch;
    private final Flight flight;
    private final Orders orders;
    private final Timekeeper time;
    private final long resumedAt;

    /** Builds the world and opens the links; nothing flies yet. If the operator may steer, the links work in lock-step. */
    public ClosedLoop(Scenario scenario, FlightSoftware.Factory factory, Operator operator) {
        this.scenario = scenario;
        this.operator = operator;
        scenario.kind().checkBeforeFlight(scenario);
        feed = new RunFeed(scenario);
        Pace ofLinks = operator.steers() ? Pace.FAST : operator.tempo().pace();
        software = factory.start();
        try {
            flight = Vehicle.of(scenario).open(scenario, software, ofLinks, feed);
        } catch (RuntimeException e) {
            software.close();
            throw e;
        }
        softwareWatch = new SoftwareWatch(scenario, software, factory::identity, feed);
        orders = new Orders(scenario, operator, flight, feed::event);
        resumedAt = scenario.resumptions().stream()
                .mapToLong(Resumption::cycle)
                .max()
                .orElse(0);
        time = new Timekeeper(
                scenario.period(),
                flight.pacer().orElseGet(() -> new Pacer(ofLinks, new Inbox())),
                operator,
                feed::event,
                resumedAt);
    }

    /** Flies to the end, or until the operator stops it or the software fails. */
    public void run(List<? extends RunObserver> observers) {
        feed.alsoTo(observers);
        long cycles = scenario.cycles();
        Deque<Resumption> resumptions = new ArrayDeque<>(scenario.resumptions());
        Deque<Long> checkpoints = new ArrayDeque<>(new TreeSet<>(scenario.checkpointCycles()));
        flight.notices(notices()).forEach(feed::event);
        softwareWatch.announce();
        flight.start();
        for (long cycle = 0; cycle < cycles; cycle++) {
            if (!resumptions.isEmpty() && resumptions.getFirst().cycle() == cycle) {
                resume(resumptions.removeFirst());
            }
            time.awaitStart(cycle);
            if (operator.isStopped()) {
                return;
            }
            orders.carryOut(cycle, cycle >= resumedAt);
            CycleData flown = flight.step(cycle);
            softwareWatch.check(flown);
            feed.cycle(flown);
            time.ended(cycle);
            if (softwareWatch.hasFailed() || flight.cannotGoOn()) {
                return;
            }
            if (!checkpoints.isEmpty() && checkpoints.getFirst() == cycle + 1) {
                feed.checkpoint(checkpoints.removeFirst(), feed.outputsSha256());
            }
        }
    }

    private List<RunEvent> notices() {
        List<RunEvent> notices = new ArrayList<>();
        OrbitKeys.file(scenario)
                .flatMap(file -> file.staleness(
                        scenario.get(RunKeys.EPOCH), scenario.period().startS(scenario.cycles())))
                .ifPresent(words -> notices.add(BenchEvent.STALE_ELEMENTS.at(0, words)));
        ModelRevision.notice(scenario).ifPresent(words -> notices.add(BenchEvent.OLD_MODELS.at(0, words)));
        return notices;
    }

    /** A checkpoint is reached by flying to it again, which its digest confirms. */
    private void resume(Resumption checkpoint) {
        long cycle = checkpoint.cycle();
        if (!checkpoint.outputsSha256().equals(feed.outputsSha256())) {
            feed.event(
                    BenchEvent.CHECKPOINT_DIFFERS.at(
                            cycle,
                            "the way here was not the one that was saved: a file that the scenario names, or the flight software, has changed"));
        }
        feed.event(BenchEvent.CHECKPOINT.at(
                cycle,
                checkpoint.changes().isEmpty()
                        ? "going on unchanged"
                        : "going on with other "
                                + String.join(", ", checkpoint.changes().keySet())));
        flight.resume(cycle, scenario.inForceAt(cycle - 1), scenario.inForceAt(cycle));
    }

    public Flight flight() {
        return flight;
    }

    /** It also takes events from beside the loop. For the run's own thread, like those that follow. */
    public RunFeed feed() {
        return feed;
    }

    public FlightSoftware software() {
        return software;
    }

    public SoftwareWatch softwareWatch() {
        return softwareWatch;
    }

    public BenchHealth health() {
        return time.health(flight.health());
    }

    /** With what the operator has done so far. */
    public Scenario scenarioAsFlown() {
        return orders.scenario();
    }

    @Override
    public void close() {
        try (software) {
            flight.close();
        }
    }
}
