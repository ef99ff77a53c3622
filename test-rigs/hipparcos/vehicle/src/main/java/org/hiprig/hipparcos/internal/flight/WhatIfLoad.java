package org.hiprig.hipparcos.internal.flight;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.keys.HipparcosKeys;
import org.hiprig.hipparcos.internal.keys.KeyRole;
import org.hiprig.hipparcos.internal.keys.OnboardKeys;
import org.hiprig.hipparcos.internal.keys.PatchPlan;
import org.hiprig.hipparcos.internal.keys.ScenarioPatches;
import org.hiprig.hipparcos.internal.patch.PackedPatch;
import org.hiprig.hipparcos.internal.patch.Patch;
import org.hiprig.hipparcos.internal.setup.BootLoad;
import org.hiprig.hipparcos.internal.setup.Schedule;
import org.hiprig.hipparcos.internal.setup.StartingState;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Truth;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Vec3;

/**
 * The telecommands of cycle 0 for a replay with other settings. A recorded load is the boot load, and after it the ground's
 * own uplink, which opens with routine commands. What the new settings change goes between the two. The recorded
 * baseline and the recorded patch above it each stay, unless the new settings name another.
 */
final class WhatIfLoad {
    /** Room for a recorded load, and for as much again. */
    private static final int MOST_PACKETS = 6 * Packets.MAX_UPLINK;

    private final Scenario recorded;
    private final Scenario changed;
    private final List<byte[]> load;
    private final boolean replacesPatch;
    /** The recorded patches that stay: those that go up before the changes, and the one that must follow a new baseline. */
    private final List<List<byte[]>> beneath;

    private final List<List<byte[]>> above;

    WhatIfLoad(Scenario recorded, Scenario changed, Packets recordedLoad, int baselineLayers) {
        load = IntStream.range(0, recordedLoad.count())
                .mapToObj(recordedLoad::copy)
                .toList();
        List<List<byte[]>> layers = layers();
        List<List<byte[]>> baseline = layers.stream().limit(baselineLayers).toList();
        List<List<byte[]>> top = ScenarioPatches.top(changed).isPresent()
                ? List.of()
                : layers.stream().skip(baselineLayers).toList();
        boolean newBaseline = changed.find(OnboardKeys.BASELINE).isPresent();
        beneath = newBaseline
                ? List.of()
                : Stream.concat(baseline.stream(), top.stream()).toList();
        above = newBaseline ? top : List.of();
        replacesPatch = beneath.size() < layers.size();
        this.recorded = withFilterOf(baseline, recorded);
        this.changed = withFilterOf(newBaseline ? top : baseline, changed);
        checkFit();
    }

    /** The packets of each recorded patch. */
    private List<List<byte[]>> layers() {
        List<List<byte[]>> layers = new ArrayList<>();
        bootLoad().filter(WhatIfLoad::loadsPatch).forEach(packet -> {
            if (layers.isEmpty() || is(Telecommand.BEGIN_PATCH, packet)) {
                layers.add(new ArrayList<>());
            }
            layers.get(layers.size() - 1).add(packet);
        });
        return layers;
    }

    private static Stream<Patch> patches(List<List<byte[]>> layers) {
        return layers.stream().map(packets -> PackedPatch.loadedBy("a recorded patch", packets));
    }

    /** A recorded scenario has lost the names of its patches, so it must be told which filter and gyros they chose. */
    private static Scenario withFilterOf(List<List<byte[]>> layers, Scenario scenario) {
        Scenario told = scenario;
        for (Patch patch : patches(layers).toList()) {
            Map<String, Node> keys = new HashMap<>();
            Place place = Place.of(patch.name());
            Filter filter = patch.estimator().orElse(told.get(OnboardKeys.ESTIMATOR));
            keys.put(OnboardKeys.ESTIMATOR.path(), Node.of(Field.label(filter), place));
            if (filter == told.get(OnboardKeys.MONITOR)) {
                keys.put(OnboardKeys.MONITOR.path(), Node.of(Field.label(Filter.NONE), place));
            }
            patch.sets(Telecommand.SELECT_GYROS)
                    .ifPresent(gyros -> keys.put(
                            OnboardKeys.GYRO_SELECTION.path(),
                            Node.of(
                                    BitSet.valueOf(new long[] {gyros}).stream()
                                            .mapToObj(gyro -> Node.of(Integer.toString(gyro + 1), place))
                                            .toList(),
                                    place)));
            told = told.with(keys);
        }
        return told;
    }

    private void checkFit() {
        List<Patch> stack = Stream.of(patches(beneath), ScenarioPatches.atBoot(changed).stream(), patches(above))
                .flatMap(layers -> layers)
                .toList();
        for (int i = 0; i < stack.size(); i++) {
            PatchPlan.checkFit(
                    new PatchPlan.Layer(stack.get(i), Node.of("", Place.of("the replay"))),
                    stack.subList(0, i),
                    changed.get(OnboardKeys.SPARE_MEMORY));
        }
    }

    Packets packets(Truth start, Vec3 knownGyroDrift) {
        Packets packets = new Packets(MOST_PACKETS, MOST_PACKETS * (SpacePacket.MAX_BYTES + 1));
        int staying = beneath.stream().mapToInt(List::size).sum();
        for (byte[] packet : bootLoad().toList()) {
            // With other patches the filters get their first state anew, and the recorded one may be for a filter that
            // does not run.
            if (loadsPatch(packet) ? staying-- > 0 : !(replacesPatch && is(Telecommand.SET_STATE, packet))) {
                packets.add(packet);
            }
        }
        CalibrationFlights.changes(recorded, changed).forEach(command -> packets.add(command.encode(0)));
        above.forEach(layer -> layer.forEach(packets::add));
        restart(start, knownGyroDrift).forEach(command -> packets.add(command.encode(0)));
        load.stream()
                .skip(bootLoad().count())
                .filter(packet -> !isGateOfStoppedFilter(packet))
                .forEach(packets::add);
        return packets;
    }

    private Stream<byte[]> bootLoad() {
        return load.stream().takeWhile(packet -> !isOf(Telecommand.Group.ROUTINE, packet));
    }

    private List<CommandRequest> restart(Truth start, Vec3 knownGyroDrift) {
        // The recorded scenario has lost the names of its own tables, so a table that is named now always goes up.
        List<CommandRequest> changes = new ArrayList<>(BootLoad.namedGains(changed));
        if (replacesPatch
                || !BootLoad.running(recorded).equals(BootLoad.running(changed))
                || HipparcosKeys.all().stream()
                        .anyMatch(key -> key.is(KeyRole.STARTS_FILTERS) && recorded.differs(key, changed))) {
            changes.addAll(StartingState.commands(changed, start, knownGyroDrift));
        }
        BootLoad.running(changed).stream()
                .filter(filter -> replacesPatch || !BootLoad.running(recorded).contains(filter))
                .forEach(filter -> changes.add(Schedule.narrowGate(changed, filter)));
        return changes;
    }

    private boolean isGateOfStoppedFilter(byte[] packet) {
        List<Filter> running = BootLoad.running(changed);
        return (replacesPatch || !running.containsAll(BootLoad.running(recorded)))
                && CommandRequest.ofPacket(packet)
                        .filter(request -> request.command() == Telecommand.SET_GATE
                                && running.stream().noneMatch(filter -> filter.ordinal() == request.values()[0]))
                        .isPresent();
    }

    private static boolean isOf(Telecommand.Group group, byte[] packet) {
        return CommandRequest.ofPacket(packet)
                .filter(request -> request.command().group() == group)
                .isPresent();
    }

    private static boolean loadsPatch(byte[] packet) {
        return isOf(Telecommand.Group.PATCH, packet) && !is(Telecommand.SET_SPARE_MEMORY, packet);
    }

    private static boolean is(Telecommand command, byte[] packet) {
        return CommandRequest.ofPacket(packet)
                .filter(request -> request.command() == command)
                .isPresent();
    }

    static boolean hasOrbit(Packets load) {
        return IntStream.range(0, load.count()).anyMatch(packet -> is(Telecommand.SET_ORBIT, load.copy(packet)));
    }
}
