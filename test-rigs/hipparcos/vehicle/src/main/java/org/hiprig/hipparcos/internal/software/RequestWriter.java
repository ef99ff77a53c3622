package org.hiprig.hipparcos.internal.software;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.hiprig.hosts.internal.Contract;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.TimedInput;

/** Lays out each cycle's samples and telecommands as the contract has them. Commands that do not fit wait for the next cycle. */
final class RequestWriter {
    private static final TimedInput[] TIMED = {TimedInput.TRACKER, TimedInput.INSTRUMENT};

    private final byte[] bytes = new byte[Contract.MAX_REQUEST_BYTES];
    private final ByteBuffer request = ByteBuffer.wrap(bytes);
    private final Deque<byte[]> waiting = new ArrayDeque<>();
    private final List<byte[]> sent = new ArrayList<>();

    /** Returns the length of the request, which is at the start of {@link #bytes}. */
    int write(long cycle, SensorInputs sensors, Packets uplink) {
        int flags =
                (sensors.mapperObserving() ? 1 : 0) | (sensors.has(TIMED[0]) ? 2 : 0) | (sensors.has(TIMED[1]) ? 4 : 0);
        request.clear()
                .putInt((int) cycle)
                .put((byte) sensors.gyrosValid())
                .put((byte) flags)
                .put((byte) sensors.transits());
        for (int gyro = 0; gyro < SensorInputs.GYROS; gyro++) {
            request.putDouble((sensors.gyrosValid() >> gyro & 1) == 0 ? 0 : sensors.gyroAngle(gyro));
        }
        for (int transit = 0; transit < sensors.transits(); transit++) {
            request.putDouble(sensors.transitAgeS(transit))
                    .putDouble(sensors.transitVtMag(transit))
                    .putDouble(sensors.transitBtMag(transit));
        }
        for (TimedInput input : TIMED) {
            for (int value = -1; sensors.has(input) && value < input.size(); value++) {
                request.putDouble(value < 0 ? sensors.ageS(input) : sensors.value(input, value));
            }
        }
        addCommands(uplink);
        return request.position();
    }

    byte[] bytes() {
        return bytes;
    }

    private void addCommands(Packets uplink) {
        sent.clear();
        for (int packet = 0; packet < uplink.count(); packet++) {
            waiting.add(uplink.copy(packet));
        }
        while (!waiting.isEmpty() && request.remaining() >= Short.BYTES + waiting.getFirst().length) {
            byte[] packet = waiting.removeFirst();
            request.putShort((short) packet.length).put(packet);
            sent.add(packet);
        }
    }

    /** The telecommands in the last request. */
    List<byte[]> sent() {
        return sent;
    }
}
