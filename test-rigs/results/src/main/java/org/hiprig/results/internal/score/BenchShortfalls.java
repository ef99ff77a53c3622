package org.hiprig.results.internal.score;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.scenario.internal.Period;
import org.hiprig.vehicle.internal.flight.BenchEvent;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.report.Shortfall;

/** Finds the shortfalls that the bench's own events show, and puts them in order with a vehicle's. */
final class BenchShortfalls {
    private static final int MOST_OF_A_KIND = 10;

    private static final Map<BenchEvent, String> DEVICE_FAULTS = Map.of(
            BenchEvent.DEVICE_RESTART, "a device restarted",
            BenchEvent.BAD_SAMPLES, "a device gave bad samples",
            BenchEvent.DEVICE_CLOCK, "a device's clock is not as stated",
            BenchEvent.NOT_AT_REST, "a device was not at rest for its calibration");

    private static final Map<BenchEvent, String> SOFTWARE_FAULTS = Map.of(
            BenchEvent.SOFTWARE_FAILED,
            "the flight software failed",
            BenchEvent.SOFTWARE_RESTART,
            "the flight software restarted",
            BenchEvent.IMPOSSIBLE_ON_TIME,
            "the flight software asked for an impossible on-time",
            BenchEvent.ESTIMATE_MISSING,
            "the flight software's estimate went missing",
            BenchEvent.COMMAND_UNANSWERED,
            "the flight software did not answer a telecommand");

    private final Set<String> toldOf = new HashSet<>();
    private final List<Shortfall> announced = new ArrayList<>();
    private final Period period;

    BenchShortfalls(Period period) {
        this.period = period;
    }

    void event(RunEvent event) {
        if (event.is(BenchEvent.STALE_ELEMENTS)) {
            announced.add(
                    new Shortfall(Shortfall.Kind.KEY, "the orbit is far from its elements' epoch", event.detail()));
        } else if (event.is(BenchEvent.VERDICT_DOES_NOT_APPLY)) {
            announced.add(
                    new Shortfall(Shortfall.Kind.PATCH_VERDICT, "a patch's verdict does not apply", event.detail()));
        } else if (event.kind() instanceof BenchEvent kind
                && SOFTWARE_FAULTS.containsKey(kind)
                && toldOf.add(kind.label())) {
            boolean fatal = kind == BenchEvent.SOFTWARE_FAILED;
            announced.add(new Shortfall(
                    fatal
                            ? Shortfall.Kind.SOFTWARE_FAILED
                            : kind == BenchEvent.ESTIMATE_MISSING
                                    ? Shortfall.Kind.ESTIMATE_MISSING
                                    : Shortfall.Kind.SOFTWARE,
                    SOFTWARE_FAULTS.get(kind),
                    (fatal ? "" : "first ") + "in cycle " + event.cycle() + " (" + period.clock(event.cycle()) + "), "
                            + event.detail()));
        } else if (event.kind() instanceof BenchEvent kind
                && DEVICE_FAULTS.containsKey(kind)
                && toldOf.add(kind + event.detail().split(": ", 2)[0])) {
            announced.add(new Shortfall(
                    Shortfall.Kind.DEVICE,
                    DEVICE_FAULTS.get(kind),
                    "first at " + period.clock(event.cycle()) + ", " + event.detail()));
        }
    }

    /** The gravest first, and only so many of a kind. */
    List<Shortfall> with(List<Shortfall> ofVehicle) {
        Map<Shortfall.Kind, List<Shortfall>> byKind = Stream.concat(announced.stream(), ofVehicle.stream())
                .collect(Collectors.groupingBy(Shortfall::kind, TreeMap::new, Collectors.toList()));
        List<Shortfall> all = new ArrayList<>();
        byKind.forEach((kind, found) -> {
            all.addAll(found.subList(0, Math.min(found.size(), MOST_OF_A_KIND)));
            if (found.size() > MOST_OF_A_KIND) {
                all.add(new Shortfall(
                        kind,
                        "more of the kind " + Field.label(kind),
                        found.size() - MOST_OF_A_KIND + " are not listed"));
            }
        });
        // What else did not happen follows from the run's early end.
        return byKind.containsKey(Shortfall.Kind.SOFTWARE_FAILED)
                ? all.stream()
                        .filter(shortfall -> shortfall.kind().compareTo(Shortfall.Kind.COMMAND_REFUSED) <= 0)
                        .toList()
                : List.copyOf(all);
    }
}
