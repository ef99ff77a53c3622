package org.hiprig.results.internal.shortfalls;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.loop.internal.events.BenchEvent;
import org.hiprig.loop.internal.events.Clock;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.loop.internal.events.RunEvent;
import org.hiprig.loop.internal.events.RunObserver;
import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.Filter;
import org.hiprig.obsw.internal.dictionary.FlightEvent;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.obsw.internal.dictionary.Refusal;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.obsw.internal.dictionary.TelemetryType;
import org.hiprig.obsw.internal.packets.CommandRequest;
import org.hiprig.obsw.internal.packets.Packets;
import org.hiprig.obsw.internal.packets.SpacePacket;
import org.hiprig.obsw.internal.packets.TelemetryPacket;
import org.hiprig.scenario.internal.KeyEffects;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.SkyKeys;
import org.hiprig.scenario.internal.code.Slot;

/** Follows a run, and sets what happened against what its scenario asked for. */
public final class ShortfallWatch implements RunObserver {
    private static final int MOST_OF_A_KIND = 10;
    /** A filter that is given the stars for so long meets dozens of them. */
    private static final long AMPLE_CYCLES = Cycle.atOrAfter(600);

    private static final Filter[] FILTERS = Filter.values();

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
    private final List<Leg> legs;
    private final Refusals refusals = new Refusals();
    private final PatchLedger patches;
    private final TimelineLedger timeline;
    private final Set<Filter> filters = EnumSet.noneOf(Filter.class);
    private final List<Shortfall> announced = new ArrayList<>();
    private Filter monitor = Filter.NONE;
    private boolean controlled;
    private boolean observed;
    /** Cycles in which the mapper observed for a filter in control that has no other source. */
    private long dependentCycles;

    private long cycles;

    public ShortfallWatch(Scenario scenario) {
        legs = Leg.of(scenario);
        patches = new PatchLedger(legs);
        timeline = new TimelineLedger(legs, patches::expect);
    }

    @Override
    public void exchanged(SensorInputs inputs, Packets uplink, Packets telemetry) {
        for (int packet = 0; packet < uplink.count(); packet++) {
            if (uplink.length(packet) > SpacePacket.HEADER_BYTES) {
                arrived(uplink, packet);
            }
        }
    }

    private void arrived(Packets uplink, int packet) {
        int start = uplink.start(packet);
        Telecommand command = Telecommand.of(uplink.bytes().get(start + SpacePacket.HEADER_BYTES))
                .orElse(null);
        if (command == Telecommand.ACTIVATE_PATCH) {
            CommandRequest.ofPacket(uplink.copy(packet))
                    .ifPresent(
                            request -> patches.activationArrived(SpacePacket.sequence(uplink.bytes(), start), request));
        } else if (command != null && timeline.follows(command, SpacePacket.cycle(uplink.bytes(), start))) {
            CommandRequest.ofPacket(uplink.copy(packet))
                    .ifPresent(request -> timeline.arrived(request, cycles, monitor));
        }
    }

    @Override
    public void cycle(CycleRecord record) {
        cycles++;
        Filter estimator = FILTERS[(int) record.get(Housekeeping.ESTIMATOR)];
        monitor = FILTERS[(int) record.get(Housekeeping.MONITOR)];
        filters.add(estimator);
        filters.add(monitor);
        controlled |= record.get(Housekeeping.CONTROL) == 1;
        if (record.get(Housekeeping.MAPPER_OBSERVING) == 1) {
            observed = true;
            dependentCycles += estimator == Filter.THREE_GYRO || estimator == Filter.TWO_GYRO ? 1 : 0;
        }
        List<TelemetryPacket> packets = record.packets();
        // The last is housekeeping.
        for (int i = 0; i < packets.size() - 1; i++) {
            if (packets.get(i).type() == TelemetryType.EVENT) {
                reported(packets.get(i), packets.get(i + 1));
            }
        }
    }

    /** In a stack, the event after a drop says whose code it was. */
    private static int layer(TelemetryPacket next) {
        return next.type() == TelemetryType.EVENT && next.get("event") == FlightEvent.PATCH_LAYER_FAILED.code()
                ? (int) next.get("value")
                : 1;
    }

    private void reported(TelemetryPacket packet, TelemetryPacket next) {
        FlightEvent event = FlightEvent.ALL.get((int) packet.get("event"));
        int value = (int) packet.get("value");
        if (event == FlightEvent.PATCH_CODE_THREW || event == FlightEvent.PATCH_CODE_NAN) {
            patches.dropped(
                    layer(next),
                    value == 1 ? Slot.ESTIMATOR : Slot.CONTROLLER,
                    event == FlightEvent.PATCH_CODE_NAN ? "gave NaN or infinity" : "threw or timed out",
                    packet.cycle());
        } else if (event == FlightEvent.COMMAND_EXECUTED || event == FlightEvent.COMMAND_REFUSED) {
            Optional<Telecommand> command = Telecommand.of((int) packet.get("opcode"));
            Refusal refusal = Refusal.ALL.get((int) packet.get("refusal"));
            if (event == FlightEvent.COMMAND_REFUSED) {
                refusals.add(command, refusal, packet.cycle());
            }
            command.filter(one -> one.group() == Telecommand.Group.PATCH)
                    .ifPresent(one -> patches.answered(one, value, refusal, packet.cycle()));
        }
    }

    @Override
    public void event(RunEvent event) {
        if (event.is(BenchEvent.CALIBRATION_FAILED)) {
            announced.add(
                    new Shortfall(Shortfall.Kind.GROUND, "the calibration before the run failed", event.detail()));
        } else if (event.is(BenchEvent.STALE_ELEMENTS)) {
            announced.add(
                    new Shortfall(Shortfall.Kind.KEY, "the orbit is far from its elements' epoch", event.detail()));
        } else if (event.is(BenchEvent.NO_ORBIT)) {
            announced.add(new Shortfall(
                    Shortfall.Kind.PATCH_INPUT, "a patch asks for an orbit, and got none", event.detail()));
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
                    (fatal ? "" : "first ") + "in cycle " + event.cycle() + " (" + Clock.text(event.cycle()) + "), "
                            + event.detail()));
        } else if (event.kind() instanceof BenchEvent kind
                && DEVICE_FAULTS.containsKey(kind)
                && toldOf.add(kind + event.detail().split(": ", 2)[0])) {
            announced.add(new Shortfall(
                    Shortfall.Kind.DEVICE,
                    DEVICE_FAULTS.get(kind),
                    "first at " + Clock.text(event.cycle()) + ", " + event.detail()));
        }
    }

    public List<PatchOutcome> patches() {
        return patches.outcomes();
    }

    /**
     * The gravest first, and only so many of a kind.
     *
     * @param withKeys false for a recording, whose scenario lacks the keys of its links
     */
    public List<Shortfall> shortfalls(Metrics metrics, boolean withKeys) {
        Map<Shortfall.Kind, List<Shortfall>> byKind = Stream.of(
                        patches.shortfalls(),
                        refusals.shortfalls(),
                        timeline.shortfalls(cycles),
                        announced.stream(),
                        silence(metrics).stream(),
                        attitude(metrics).stream(),
                        withKeys ? keys() : Stream.<Shortfall>empty())
                .flatMap(Function.identity())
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
                        .filter(one -> one.kind().compareTo(Shortfall.Kind.COMMAND_REFUSED) <= 0)
                        .toList()
                : List.copyOf(all);
    }

    private Optional<Shortfall> silence(Metrics metrics) {
        return metrics.get(Metric.SAMPLES_MISSED) > 0
                        && legs.get(0).scenario().devices().stream()
                                .anyMatch(setup -> !(setup.link() instanceof LinkAddress.Emulated))
                ? Optional.of(new Shortfall(
                        Shortfall.Kind.DEVICE,
                        "a device gave no sample in some cycles",
                        metrics.text(Metric.SAMPLES_MISSED) + " were missed in all; the device-silent events say why"))
                : Optional.empty();
    }

    private Set<Filter> ran() {
        return filters.stream().filter(filter -> filter != Filter.NONE).collect(Collectors.toSet());
    }

    private Optional<Shortfall> attitude(Metrics metrics) {
        boolean fromStars = !legs.get(0).scenario().get(SkyKeys.PHASE_KNOWN);
        if (!observed && (fromStars || !ran().isEmpty())) {
            return Optional.of(new Shortfall(
                    Shortfall.Kind.MAPPER,
                    "the star mapper never observed",
                    "it was blinded, shuttered or silent in every cycle, so no star corrected a filter"));
        }
        if (fromStars && ran().isEmpty()) {
            return Optional.of(new Shortfall(
                    Shortfall.Kind.GROUND,
                    "no filter was started",
                    "the run ended before the ground had found the attitude"));
        }
        if (dependentCycles >= AMPLE_CYCLES && metrics.get(Metric.TRANSITS_USED) == 0) {
            return Optional.of(new Shortfall(
                    Shortfall.Kind.MAPPER,
                    "no transit was used",
                    "the star mapper observed for " + Clock.text(dependentCycles)
                            + ", and nothing that it saw was paired with a star on board"));
        }
        return Optional.empty();
    }

    /** The keys are judged as they stood at the end. */
    private Stream<Shortfall> keys() {
        KeyEffects.Flown flown = new KeyEffects.Flown(ran(), controlled);
        return KeyEffects.idle(legs.get(legs.size() - 1).scenario(), flown).stream()
                .map(idle -> new Shortfall(Shortfall.Kind.KEY, idle.what() + " had no effect", idle.reason()));
    }
}
