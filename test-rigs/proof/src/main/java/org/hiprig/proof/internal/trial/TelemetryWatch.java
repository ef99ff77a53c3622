package org.hiprig.proof.internal.trial;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.loop.internal.events.RunObserver;
import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.dictionary.FlightEvent;
import org.hiprig.obsw.internal.dictionary.Refusal;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.obsw.internal.dictionary.TelemetryType;
import org.hiprig.obsw.internal.packets.CommandRequest;
import org.hiprig.obsw.internal.packets.Packets;
import org.hiprig.obsw.internal.packets.SpacePacket;
import org.hiprig.obsw.internal.packets.TelemetryPacket;

/** Reads all the telemetry of a flight, and makes {@link TelemetryNotes} of it. */
final class TelemetryWatch implements RunObserver {
    private static final Set<FlightEvent> ANSWERS =
            EnumSet.of(FlightEvent.COMMAND_QUEUED, FlightEvent.COMMAND_EXECUTED, FlightEvent.COMMAND_REFUSED);
    private static final Set<FlightEvent> STEPS_OF_A_PATCH = EnumSet.of(
            FlightEvent.PATCH_VERIFIED,
            FlightEvent.PATCH_MONITORING,
            FlightEvent.PATCH_ACTIVE,
            FlightEvent.PATCH_ROLLED_BACK);

    private final HousekeepingAudit audit = new HousekeepingAudit();
    private final TelemetryDigests digests = new TelemetryDigests();
    /** By their sequence counts, the commands that have not had their last answer. */
    private final Map<Integer, CommandRequest> waiting = new HashMap<>();

    private final Set<Telecommand> executed = EnumSet.noneOf(Telecommand.class);
    private final Map<Telecommand, Refusal> refused = new EnumMap<>(Telecommand.class);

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

    TelemetryNotes notes() {
        return new TelemetryNotes(audit.untruths(), digests.digests(), executed, refused);
    }
}
