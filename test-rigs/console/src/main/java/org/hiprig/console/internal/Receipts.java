package org.hiprig.console.internal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.scenario.internal.Order;
import org.hiprig.vehicle.internal.console.Panel;

/** The operator's telecommands, each with the flight software's latest answer. */
final class Receipts {
    private static final int KEPT = 100;

    private record Receipt(int sequence, int opcode, String text, String state, boolean open, String detail) {}

    private final List<Receipt> receipts = new ArrayList<>();

    void sent(Order.Packet packet) {
        receipts.add(new Receipt(
                SpacePacket.sequence(ByteBuffer.wrap(packet.bytes()), 0),
                packet.bytes()[SpacePacket.HEADER_BYTES],
                packet.text(),
                "sent",
                true,
                packet.byRadio() ? "arrives after the delay, in cover" : "arrives with the next cycle"));
        if (receipts.size() > KEPT) {
            receipts.remove(0);
        }
    }

    /** Takes an answer, which may be to one of them. */
    void follow(Panel.Answer answer) {
        receipts.replaceAll(receipt -> receipt.open
                        && receipt.sequence == answer.sequence()
                        && receipt.opcode == answer.opcode()
                ? new Receipt(
                        receipt.sequence, receipt.opcode, receipt.text, answer.state(), !answer.last(), answer.detail())
                : receipt);
    }

    List<List<String>> rows() {
        return receipts.stream()
                .map(receipt -> List.of(receipt.text, receipt.state(), receipt.detail))
                .toList();
    }
}
