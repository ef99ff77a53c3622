package org.hiprig.cli.internal.console;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.FlightEvent;
import org.hiprig.obsw.internal.dictionary.Refusal;
import org.hiprig.obsw.internal.packets.SpacePacket;
import org.hiprig.obsw.internal.packets.TelemetryPacket;
import org.hiprig.scenario.internal.Order;
import org.jspecify.annotations.Nullable;

/** The operator's telecommands, each with the flight software's latest answer. */
final class Receipts {
    private static final int KEPT = 100;

    private record Receipt(
            int sequence, int opcode, String text, @Nullable FlightEvent answer, String detail) {
        boolean isOpen() {
            return answer == null || answer == FlightEvent.COMMAND_QUEUED;
        }

        String state() {
            return answer == null ? "sent" : Field.label(answer).replace("command-", "");
        }
    }

    private final List<Receipt> receipts = new ArrayList<>();

    void sent(Order.Packet packet) {
        receipts.add(new Receipt(
                SpacePacket.sequence(ByteBuffer.wrap(packet.bytes()), 0),
                packet.bytes()[SpacePacket.HEADER_BYTES],
                packet.text(),
                null,
                packet.byRadio() ? "arrives after the delay, in cover" : "arrives with the next cycle"));
        if (receipts.size() > KEPT) {
            receipts.remove(0);
        }
    }

    /** Takes an event packet, which may answer one of them. */
    void follow(TelemetryPacket event) {
        for (int i = 0; i < receipts.size(); i++) {
            Receipt receipt = receipts.get(i);
            if (receipt.isOpen() && receipt.sequence == event.get("value") && receipt.opcode == event.get("opcode")) {
                Refusal refusal = Refusal.ALL.get((int) event.get("refusal"));
                receipts.set(
                        i,
                        new Receipt(
                                receipt.sequence,
                                receipt.opcode,
                                receipt.text,
                                FlightEvent.ALL.get((int) event.get("event")),
                                "in cycle " + event.cycle()
                                        + (refusal == Refusal.NONE ? "" : ": " + refusal.reason())));
            }
        }
    }

    List<List<String>> rows() {
        return receipts.stream()
                .map(receipt -> List.of(receipt.text, receipt.state(), receipt.detail))
                .toList();
    }
}
