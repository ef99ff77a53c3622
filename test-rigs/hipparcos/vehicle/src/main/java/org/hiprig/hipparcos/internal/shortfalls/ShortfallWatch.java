package org.hiprig.hipparcos.internal.shortfalls;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.hipparcos.internal.cycle.Clock;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.hipparcos.internal.cycle.HipparcosEvent;
import org.hiprig.hipparcos.internal.keys.DeviceSetup;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.hipparcos.internal.keys.KeyEffects;
import org.hiprig.hipparcos.internal.keys.SkyKeys;
import org.hiprig.hipparcos.internal.patch.code.Slot;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.scenario.internal.BenchMetric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.report.Shortfall;

/** Follows a run, and sets what happened against what its scenario asked for. */
public final class ShortfallWatch implements FlightObserver {

    /** A filter that is given the stars for so long meets dozens of them. */
    private static final long AMPLE_CYCLES = Cycle.atOrAfter(600);

    private static final Filter[] FILTERS = Filter.values();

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
            command.filter(kind -> kind.group() == Telecommand.Group.PATCH)
                    .ifPresent(kind -> patches.answered(kind, value, refusal, packet.cycle()));
        }
    }

    @Override
    public void event(RunEvent event) {
        if (event.is(HipparcosEvent.CALIBRATION_FAILED)) {
            announced.add(
                    new Shortfall(Shortfall.Kind.GROUND, "the calibration before the run failed", event.detail()));

        } else if (event.is(HipparcosEvent.NO_ORBIT)) {
            announced.add(new Shortfall(
                    Shortfall.Kind.PATCH_INPUT, "a patch asks for an orbit, and got none", event.detail()));
        }
    }

    public List<PatchOutcome> patches() {
        return patches.outcomes();
    }

    /**
     * Those that only Hipparcos can know of.
     *
     * @param withKeys false for a recording, whose scenario lacks the keys of its links
     */
    public List<Shortfall> shortfalls(Metrics metrics, boolean withKeys) {
        return Stream.of(
                        patches.shortfalls(),
                        refusals.shortfalls(),
                        timeline.shortfalls(cycles),
                        announced.stream(),
                        silence(metrics).stream(),
                        attitude(metrics).stream(),
                        withKeys ? keys() : Stream.<Shortfall>empty())
                .flatMap(Function.identity())
                .toList();
    }

    private Optional<Shortfall> silence(Metrics metrics) {
        return metrics.get(BenchMetric.SAMPLES_MISSED) > 0
                        && DeviceSetup.of(legs.get(0).scenario()).stream()
                                .anyMatch(setup -> !(setup.link() instanceof LinkAddress.Emulated))
                ? Optional.of(new Shortfall(
                        Shortfall.Kind.DEVICE,
                        "a device gave no sample in some cycles",
                        metrics.text(BenchMetric.SAMPLES_MISSED)
                                + " were missed in all; the device-silent events say why"))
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
        if (dependentCycles >= AMPLE_CYCLES && metrics.get(HipparcosMetric.TRANSITS_USED) == 0) {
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
