package org.hiprig.results.internal.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.loop.internal.CalibrationFlights;
import org.hiprig.loop.internal.setup.BootLoad;
import org.hiprig.loop.internal.setup.Schedule;
import org.hiprig.loop.internal.setup.StartingState;
import org.hiprig.obsw.internal.dictionary.Filter;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.obsw.internal.packets.CommandRequest;
import org.hiprig.obsw.internal.packets.Packets;
import org.hiprig.obsw.internal.packets.SpacePacket;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.Keys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.spacecraft.internal.dynamics.Truth;

/**
 * The telecommands of cycle 0 for a replay with other settings. A recorded load is the boot load, and after it the ground's
 * own uplink, which opens with routine commands. What the new settings change goes between the two.
 */
final class WhatIfLoad {
    private final Scenario recorded;
    private final Scenario changed;
    private final List<byte[]> load;
    private final boolean replacesPatch;

    WhatIfLoad(Scenario recorded, Scenario changed, Packets recordedLoad) {
        this.recorded = recorded;
        this.changed = changed;
        load = IntStream.range(0, recordedLoad.count())
                .mapToObj(recordedLoad::copy)
                .toList();
        replacesPatch =
                changed.patch().isPresent() && bootLoad().anyMatch(packet -> isOf(Telecommand.Group.PATCH, packet));
    }

    Packets packets(CalibrationFlights calibrations, Truth start, Vec3 knownGyroDrift) {
        Packets packets = new Packets(2 * Packets.MAX_UPLINK, 2 * Packets.MAX_UPLINK * (SpacePacket.MAX_BYTES + 1));
        bootLoad()
                .filter(packet -> !(replacesPatch && isOf(Telecommand.Group.PATCH, packet)))
                .forEach(packets::add);
        changes(calibrations, start, knownGyroDrift).forEach(command -> packets.add(command.encode(0)));
        load.stream()
                .skip(bootLoad().count())
                .filter(packet -> !isGateOfStoppedFilter(packet))
                .forEach(packets::add);
        return packets;
    }

    private Stream<byte[]> bootLoad() {
        return load.stream().takeWhile(packet -> !isOf(Telecommand.Group.ROUTINE, packet));
    }

    private List<CommandRequest> changes(CalibrationFlights calibrations, Truth start, Vec3 knownGyroDrift) {
        List<CommandRequest> changes = new ArrayList<>(calibrations.changes(recorded, changed));
        // The recorded scenario has lost the names of its own tables, so a table that is named now always goes up.
        changes.addAll(BootLoad.namedGains(changed));
        if (replacesPatch
                || !BootLoad.running(recorded).equals(BootLoad.running(changed))
                || Keys.all().values().stream()
                        .anyMatch(key -> key.is(Key.Trait.STARTS_FILTERS) && recorded.differs(key, changed))) {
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
}
