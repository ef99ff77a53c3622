package org.hiprig.cli.internal.console;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.hiprig.bench.internal.scenario.Order;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.FlightEvent;
import org.hiprig.obsw.internal.dictionary.Refusal;
import org.hiprig.obsw.internal.packets.SpacePacket;
import org.hiprig.obsw.internal.packets.TelemetryPacket;

/** The operator's telecommands, each with the flight software's latest answer. */
final class Receipts {
    private static final int KEPT = 100;

    private record Receipt(int sequence, int opcode, String text, String state, String detail) {
        boolean isOpen() {
            return state.equals("sent") || state.equals("queued");
        }
    }

    private final List<Receipt> receipts = new ArrayList<>();

    void sent(Order.Packet packet) {
        receipts.add(new Receipt(
                SpacePacket.sequence(ByteBuffer.wrap(packet.bytes()), 0),
                packet.bytes()[SpacePacket.HEADER_BYTES],
                packet.text(),
                "sent",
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
                Refusal refusal = Refusal.values()[(int) event.get("refusal")];
                receipts.set(
                        i,
                        new Receipt(
                                receipt.sequence,
                                receipt.opcode,
                                receipt.text,
                                Field.label(FlightEvent.values()[(int) event.get("event")])
                                        .replace("command-", ""),
                                "in cycle " + event.cycle()
                                        + (refusal == Refusal.NONE ? "" : ": " + refusal.reason())));
            }
        }
    }

    List<List<String>> rows() {
        return receipts.stream()
                .map(receipt -> List.of(receipt.text, receipt.state, receipt.detail))
                .toList();
    }
}
