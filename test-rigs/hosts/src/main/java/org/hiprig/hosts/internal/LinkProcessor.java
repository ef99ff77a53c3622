package org.hiprig.hosts.internal;

import java.nio.ByteBuffer;
import org.hiprig.bridge.internal.Link;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.bridge.internal.LinkException;
import org.hiprig.bridge.internal.Links;
import org.hiprig.bridge.internal.LockStep;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.bridge.internal.Receiver;
import org.hiprig.vehicle.internal.software.Processor;
import org.hiprig.vehicle.internal.software.SoftwareFailure;

/** Reaches a board, or a program elsewhere, over a link. A request is repeated until it is answered, so loss changes no output. */
final class LinkProcessor implements Processor {
    private static final double START_S = 60;
    private static final double FIRST_RETRY_S = 0.02;
    private static final int BITS_PER_BYTE = 11;
    private static final int USUAL_ANSWER_BYTES = 500;
    private static final int END_REPEATS = 3;
    private static final long LINGER_NANOS = 100_000_000;

    private final Links links = new Links();
    private final ContractFrames frames = new ContractFrames();
    private final LinkAddress address;
    private final Link link;
    private final double timeoutS;
    private long nextCycle;
    private boolean wentDown;

    LinkProcessor(LinkAddress address, double timeoutS) {
        this.address = address;
        this.timeoutS = timeoutS;
        link = links.connect(address, new Receiver() {
            @Override
            public void received(byte[] bytes, long nanos) {
                frames.take(bytes);
            }

            @Override
            public void connection(boolean up) {
                wentDown |= !up;
            }
        });
    }

    @Override
    public ByteBuffer exchange(long cycle, byte[] request, int length) throws SoftwareFailure {
        byte[] frame = ContractFrames.frame(Contract.FRAME_REQUEST, cycle, request, length);
        // A repeat must not pile up behind a request that is still on the wire.
        double onWireS = address instanceof LinkAddress.Serial serial
                ? 2.0 * BITS_PER_BYTE * (frame.length + USUAL_ANSWER_BYTES) / serial.baud()
                : 0;
        double limitS = (cycle == 0 ? Math.max(START_S, timeoutS) : timeoutS) + onWireS;
        nextCycle = cycle + 1;
        frames.await(cycle);
        wentDown = false;
        if (!LockStep.exchange(
                links.inbox(),
                () -> link.send(frame),
                frames::isAnswered,
                Pace.REAL_TIME.nanos((cycle == 0 ? 1 : FIRST_RETRY_S) + onWireS),
                Pace.REAL_TIME.nanos(limitS))) {
            if (cycle == 0) {
                throw new LinkException(
                        address,
                        "the flight software did not start: " + frames.silence(limitS),
                        "Start it first, and check the address and any baud rate");
            }
            throw new SoftwareFailure((wentDown ? "its link went down, and " : "") + frames.silence(limitS));
        }
        return frames.answer();
    }

    @Override
    public void close() {
        for (int repeat = 0; repeat < END_REPEATS; repeat++) {
            link.send(ContractFrames.frame(Contract.FRAME_END, nextCycle, new byte[0], 0));
        }
        links.inbox().workUntil(() -> false, System.nanoTime() + LINGER_NANOS);
        links.close();
    }
}
