package org.hiprig.hipparcos.internal.judging;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.hipparcos.internal.keys.Actions;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.TimelineKeys;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.judging.Judging;
import org.hiprig.vehicle.internal.judging.TelemetryNotes;

/** Reads all the telemetry of a flight, and makes {@link TelemetryNotes} of it. */
public final class TelemetryWatch implements FlightObserver, Judging.Audit {
    private static final Set<FlightEvent> ANSWERS =
            EnumSet.of(FlightEvent.COMMAND_QUEUED, FlightEvent.COMMAND_EXECUTED, FlightEvent.COMMAND_REFUSED);
    private static final Set<FlightEvent> STEPS_OF_A_PATCH = EnumSet.of(
            FlightEvent.PATCH_VERIFIED,
            FlightEvent.PATCH_MONITORING,
            FlightEvent.PATCH_ACTIVE,
            FlightEvent.PATCH_ROLLED_BACK);

    private final Scenario scenario;
    private final PatchWatch patches = new PatchWatch();
    private final HousekeepingAudit audit = new HousekeepingAudit();
    private final TelemetryDigests digests = new TelemetryDigests();
    /** By their sequence counts, the commands that have not had their last answer. */
    private final Map<Integer, CommandRequest> waiting = new HashMap<>();

    private final Set<Telecommand> executed = EnumSet.noneOf(Telecommand.class);
    private final Map<Telecommand, Refusal> refused = new EnumMap<>(Telecommand.class);

    TelemetryWatch(Scenario scenario) {
        this.scenario = scenario;
    }

    @Override
    public void event(RunEvent event) {
        patches.event(event);
    }

    @Override
    public void exchanged(SensorInputs inputs, Packets uplink, Packets telemetry) {
        audit.sampled(inputs);
        for (int packet = 0; packet < uplink.count(); packet++) {
            int start = uplink.start(packet);
            int sequence = SpacePacket.sequence(uplink.bytes(), start);
            Telecommand command = Telecommand.of(uplink.bytes().get(start + SpacePacket.HEADER_BYTES))
                    .orElseThrow();
            // The audit needs no rows, and those of the star file are most of the uplink.
            waiting.put(
                    sequence,
                    command.row().isEmpty()
                            ? CommandRequest.decode(uplink.bytes(), start)
                            : CommandRequest.now(command));
        }
    }

    @Override
    public void cycle(CycleRecord record) {
        List<TelemetryPacket> packets = record.packets();
        for (int i = 0; i < packets.size(); i++) {
            if (packets.get(i).type() == TelemetryType.EVENT) {
                reported(packets.get(i));
            } else {
                digests.add(packets.get(i));
            }
        }
        audit.check(record.housekeeping());
    }

    private void reported(TelemetryPacket packet) {
        FlightEvent event = FlightEvent.ALL.get((int) packet.get("event"));
        double value = packet.get("value");
        if (ANSWERS.contains(event)) {
            answered(event, (int) value, packet);
        } else if (STEPS_OF_A_PATCH.contains(event)) {
            audit.patchChanged();
        } else {
            digests.add(event, packet.cycle(), value);
            audit.reported(event, value, packet.cycle());
        }
    }

    private void answered(FlightEvent event, int sequence, TelemetryPacket packet) {
        CommandRequest request = event == FlightEvent.COMMAND_QUEUED ? waiting.get(sequence) : waiting.remove(sequence);
        if (request == null) {
            digests.add(event, packet.cycle(), sequence);
            return;
        }
        Refusal refusal = Refusal.ALL.get((int) packet.get("refusal"));
        if (request.command().group() != Telecommand.Group.PATCH) {
            digests.addAnswer(request.command(), packet.cycle(), event, refusal);
        }
        if (event == FlightEvent.COMMAND_EXECUTED) {
            audit.executed(request);
        }
        if (packet.cycle() > 0 && event == FlightEvent.COMMAND_EXECUTED) {
            executed.add(request.command());
        } else if (packet.cycle() > 0 && event == FlightEvent.COMMAND_REFUSED) {
            refused.putIfAbsent(request.command(), refusal);
        }
    }

    /** What the ground sends to recover a lock differs by luck, so only the timeline and the ground's routine are owed. */
    @Override
    public TelemetryNotes notes() {
        Map<String, String> owed = new HashMap<>();
        for (Telecommand command : Telecommand.ALL) {
            if (command.group() == Telecommand.Group.ROUTINE ? refused.containsKey(command) : isOnTimeline(command)) {
                owed.put(
                        command.label(),
                        refused.getOrDefault(command, Refusal.NONE).reason());
            }
        }
        return new TelemetryNotes(
                audit.untruths(),
                digests.digests(),
                executed.stream().map(Telecommand::label).toList(),
                owed,
                patches.activations(),
                patches.drops());
    }

    private boolean isOnTimeline(Telecommand command) {
        return scenario.get(TimelineKeys.TIMELINE).stream()
                .anyMatch(entry -> entry.action() instanceof Actions.Command sent
                        && sent.request().command() == command);
    }
}
