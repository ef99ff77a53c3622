package org.hiprig.bench.internal.recording;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.bench.internal.code.CodeLinker;
import org.hiprig.bench.internal.run.BenchHealth;
import org.hiprig.bench.internal.run.CycleRecord;
import org.hiprig.bench.internal.run.RunEvent;
import org.hiprig.bench.internal.run.RunObserver;
import org.hiprig.bench.internal.run.RunResult;
import org.hiprig.bench.internal.run.Tally;
import org.hiprig.bench.internal.scenario.Keys;
import org.hiprig.bench.internal.scenario.Scenario;
import org.hiprig.bench.internal.scenario.ScenarioBuilder;
import org.hiprig.bench.internal.setup.BootLoad;
import org.hiprig.bench.internal.setup.Schedule;
import org.hiprig.bench.internal.setup.StartingState;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.internal.CycleOutputs;
import org.hiprig.obsw.internal.Executive;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.obsw.internal.packets.CommandRequest;
import org.hiprig.obsw.internal.packets.Packets;
import org.hiprig.obsw.internal.packets.SpacePacket;
import org.hiprig.obsw.internal.packets.TelemetryPacket;
import org.hiprig.spacecraft.internal.Truth;
import org.jspecify.annotations.Nullable;

/** Feeds a recording to the flight software, as it was set up then or otherwise. */
public final class Replay {
    private final Recording recording;
    private final Scenario recorded;
    private final @Nullable Scenario whatIf;
    private final Divergence divergence;

    /** {@code settings} are assignments to {@code onboard} keys; with none and no patch the replay is a check. */
    public Replay(Recording recording, List<String> settings, List<String> patches) {
        this.recording = recording;
        recorded = recording.scenario().build();
        ScenarioBuilder changed = recording.scenario();
        for (String setting : settings) {
            changed.set(setting);
            if (!setting.strip().matches("(?s)onboard[.=].*")) {
                throw Place.of("--set " + setting)
                        .error(
                                "a replay can change the onboard keys only, since all else is in the recording",
                                "To change the world, go on from a checkpoint");
            }
        }
        whatIf = settings.isEmpty() && patches.isEmpty()
                ? null
                : changed.patches(patches).build();
        divergence = new Divergence(List.of(recording));
    }

    public Scenario scenario() {
        return whatIf == null ? recorded : whatIf;
    }

    public Divergence divergence() {
        return divergence;
    }

    /** Runs it. The truth that observers see is the recorded one. */
    public RunResult run(List<? extends RunObserver> observers) {
        return run(observers, nanos -> {});
    }

    /** Also tells how long the flight software took over each cycle. */
    public RunResult run(List<? extends RunObserver> observers, LongConsumer stepNanos) {
        Tally tally = new Tally().alsoTo(observers);
        List<String> failures = new ArrayList<>();
        CodeLinker linker = new CodeLinker(
                code -> scenario()
                        .patch()
                        .filter(patch -> Arrays.equals(patch.code().bytes(), code))
                        .isPresent(),
                failures::add);
        Set<Long> codeRefusedAt = new HashSet<>();
        tally.alsoTo(List.of(RunObserver.ofEvents(event -> {
            if (event.name().equals(RunEvent.CODE_REFUSED)) {
                codeRefusedAt.add(event.cycle());
            }
        })));
        Executive executive = new Executive(code -> codeRefusedAt.contains(tally.cycles()) ? null : linker.link(code));
        CycleOutputs outputs = new CycleOutputs();
        try (Recording.Cursor cursor = recording.open()) {
            for (CycleRecord then = cursor.next(tally); then != null; then = cursor.next(tally)) {
                Packets uplink = whatIf != null && then.cycle() == 0
                        ? reconfigured(cursor.uplink, whatIf, then.truth())
                        : cursor.uplink;
                long startNanos = System.nanoTime();
                executive.step(cursor.inputs, uplink, outputs);
                stepNanos.accept(System.nanoTime() - startNanos);
                while (!failures.isEmpty()) {
                    tally.event(RunEvent.ofPatchCode(then.cycle(), failures.remove(0)));
                }
                executive.assumeFired((int) then.get(Housekeeping.ON_X), (int) then.get(Housekeeping.ON_Y), (int)
                        then.get(Housekeeping.ON_Z));
                CycleRecord now = new CycleRecord(
                        then.truth(), then.trueAngles(), then.covered(), TelemetryPacket.decode(outputs.telemetry()));
                divergence.compare(then, now);
                tally.exchanged(cursor.inputs, uplink, outputs.telemetry());
                tally.cycle(now);
            }
        }
        RunResult result = tally.result(scenario(), true, BenchHealth.none());
        linker.addTo(result.metrics());
        return result;
    }

    /** Cycle 0's telecommands, with what the new settings change put in after the recorded configuration. */
    private Packets reconfigured(Packets recordedLoad, Scenario changed, Truth truth) {
        List<CommandRequest> added = new ArrayList<>(BootLoad.changes(recorded, changed));
        // The recorded scenario has lost the names of its own tables, so a table that is named now always goes up.
        added.addAll(BootLoad.namedGains(changed));
        boolean replacesPatch = changed.patch().isPresent()
                && IntStream.range(0, recordedLoad.count())
                        .anyMatch(packet -> isOfPatchLoad(recordedLoad.copy(packet)));
        if (replacesPatch
                || !BootLoad.running(recorded).equals(BootLoad.running(changed))
                || Stream.of(
                                Keys.ESTIMATOR,
                                Keys.MONITOR,
                                Keys.START_ANGLE_ERROR,
                                Keys.START_DRIFT_ERROR,
                                Keys.START_RATE_ERROR)
                        .anyMatch(key -> recorded.differs(key, changed))) {
            added.addAll(StartingState.commands(changed, truth, recording.knownGyroDrift()));
        }
        BootLoad.running(changed).stream()
                .filter(filter -> replacesPatch || !BootLoad.running(recorded).contains(filter))
                .forEach(filter -> added.add(Schedule.narrowGate(changed, filter)));

        boolean stopsFilter = !BootLoad.running(changed).containsAll(BootLoad.running(recorded));
        Packets load = new Packets(2 * Packets.MAX_UPLINK, 2 * Packets.MAX_UPLINK * (SpacePacket.MAX_BYTES + 1));
        for (int packet = 0; packet < recordedLoad.count(); packet++) {
            byte[] bytes = recordedLoad.copy(packet);
            // The ground's own uplink follows the configuration, and begins with the oscillator.
            if (bytes.length > SpacePacket.HEADER_BYTES
                    && bytes[SpacePacket.HEADER_BYTES] == Telecommand.SET_OSCILLATOR.ordinal()) {
                added.forEach(command -> load.add(command.encode(0)));
                added.clear();
            }
            if (!((stopsFilter || replacesPatch) && isGateOfIdleFilter(bytes, changed))
                    && !(replacesPatch && isOfPatchLoad(bytes))) {
                load.add(bytes);
            }
        }
        return load;
    }

    private static boolean isOfPatchLoad(byte[] packet) {
        return packet.length > SpacePacket.HEADER_BYTES
                && SpacePacket.cycle(ByteBuffer.wrap(packet), 0) == CommandRequest.AT_ONCE
                && Arrays.stream(Telecommand.values())
                        .anyMatch(command ->
                                command.isAboutPatches() && command.ordinal() == packet[SpacePacket.HEADER_BYTES]);
    }

    private static boolean isGateOfIdleFilter(byte[] packet, Scenario scenario) {
        return packet.length > SpacePacket.HEADER_BYTES + 1
                && packet[SpacePacket.HEADER_BYTES] == Telecommand.SET_GATE.ordinal()
                && BootLoad.running(scenario).stream()
                        .noneMatch(filter -> filter.ordinal() == packet[SpacePacket.HEADER_BYTES + 1]);
    }
}
