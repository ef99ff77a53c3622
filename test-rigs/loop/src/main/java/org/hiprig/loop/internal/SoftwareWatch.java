package org.hiprig.loop.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.obsw.internal.contract.Supervised;
import org.hiprig.scenario.internal.BenchMetric;
import org.hiprig.scenario.internal.Channel;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.flight.BenchEvent;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.Throttle;

/** Counts the troubles of supervised flight software, and makes events of them. It also reports what any software can count of itself. */
public final class SoftwareWatch {
    private final Optional<Supervised> supervised;
    private final FlightSoftware software;
    private final Supplier<FlightSoftware.Identity> identity;
    private final RunFeed feed;
    private final List<Channel> channels;
    private final int[] checked;
    private final Map<Supervised.Trouble, Throttle> counts = new EnumMap<>(Supervised.Trouble.class);

    public SoftwareWatch(
            Scenario scenario, FlightSoftware software, Supplier<FlightSoftware.Identity> identity, RunFeed feed) {
        supervised = software instanceof Supervised watched ? Optional.of(watched) : Optional.empty();
        channels = scenario.dictionary().channels();
        checked = Vehicle.of(scenario).watchesItself()
                ? new int[0]
                : scenario.dictionary().indicesOf(Channel.Role.ACTUATION, Channel.Role.ESTIMATE);
        this.software = software;
        this.identity = identity;
        this.feed = feed;
        supervised.ifPresent(watched -> watched.reportTo(this::happened));
    }

    /** Says what flies. */
    public void announce() {
        supervised.ifPresent(watched -> feed.event(BenchEvent.SOFTWARE.at(
                0,
                "the flight software is " + identity.get().name()
                        + (identity.get().sha256().isEmpty()
                                ? ""
                                : ", SHA-256 " + identity.get().sha256()))));
    }

    /** Looks for outputs that are not numbers, unless the vehicle does. */
    public void check(CycleData cycle) {
        for (int index : checked) {
            if (!hasFailed() && !Double.isFinite(cycle.channels()[index])) {
                happened(
                        channels.get(index).role() == Channel.Role.ESTIMATE
                                ? Supervised.Trouble.NO_ESTIMATE
                                : Supervised.Trouble.FAILED,
                        channels.get(index).name() + " is not a number");
            }
        }
    }

    private void happened(Supervised.Trouble trouble, String detail) {
        if (throttle(trouble).admit()) {
            BenchEvent event = switch (trouble) {
                case FAILED -> BenchEvent.SOFTWARE_FAILED;
                case RESTARTED -> BenchEvent.SOFTWARE_RESTART;
                case IMPOSSIBLE_ON_TIME -> BenchEvent.IMPOSSIBLE_ON_TIME;
                case NO_ESTIMATE -> BenchEvent.ESTIMATE_MISSING;
                case UNANSWERED_COMMAND -> BenchEvent.COMMAND_UNANSWERED;
            };
            feed.event(event.at(feed.cycles(), detail));
        }
    }

    private Throttle throttle(Supervised.Trouble trouble) {
        return counts.computeIfAbsent(trouble, first -> new Throttle());
    }

    public boolean hasFailed() {
        return counts.containsKey(Supervised.Trouble.FAILED)
                || (supervised.isPresent() && supervised.get().hasFailed());
    }

    public void report(Metrics metrics) {
        if (software instanceof FlightSoftware.PatchCounts code && code.mostSteps() >= 0) {
            metrics.put(BenchMetric.PATCH_STEPS_MAX, (double) code.mostSteps());
            metrics.put(BenchMetric.PATCH_ALLOCATIONS, (double) code.allocations());
        }
        if (supervised.isEmpty()) {
            return;
        }
        if (supervised.get().countsBreaches()) {
            metrics.put(BenchMetric.SOFTWARE_RESTARTS, (double)
                    throttle(Supervised.Trouble.RESTARTED).count());
            metrics.put(BenchMetric.IMPOSSIBLE_ON_TIMES, (double)
                    throttle(Supervised.Trouble.IMPOSSIBLE_ON_TIME).count());
        }
        supervised.get().usage().ifPresent(usage -> {
            metrics.put(BenchMetric.INSTRUCTIONS_MEAN, usage.meanInstructions());
            metrics.put(BenchMetric.INSTRUCTIONS_MAX, (double) usage.mostInstructions());
            metrics.put(BenchMetric.INSTRUCTIONS_MAX_CYCLE, (double) usage.mostInCycle());
            metrics.put(BenchMetric.INSTRUCTIONS_MAX_AFTER_BOOT, usage.mostAfterBoot());
            metrics.put(BenchMetric.STACK_BYTES, (double) usage.stackBytes());
            metrics.put(BenchMetric.IMAGE_BYTES, (double) usage.imageBytes());
        });
    }
}
