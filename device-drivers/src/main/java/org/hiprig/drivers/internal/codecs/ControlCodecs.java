package org.hiprig.drivers.internal.codecs;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.LongFunction;
import org.hiprig.drivers.internal.samples.CountsPoll;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.drivers.internal.samples.Poll;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.drivers.internal.samples.ThrusterEcho;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.jspecify.annotations.Nullable;

/** The messages that are no sensor's sample of a cycle. */
public final class ControlCodecs {
    public static final List<Codec<?>> ALL = List.of(
            new Empty<>(0x104, ThrusterEcho.class, ThrusterEcho::new),
            new Empty<>(SpacePacket.TELECOMMAND | 0x105, Poll.class, Poll::new),
            new Firing(SpacePacket.TELECOMMAND | 0x106),
            new Empty<>(SpacePacket.TELECOMMAND | 0x107, CountsPoll.class, CountsPoll::new),
            new Counts(0x108));

    private ControlCodecs() {}

    private static final class Empty<M extends Message> extends Codec<M> {
        private final LongFunction<M> ofCycle;

        Empty(int id, Class<M> type, LongFunction<M> ofCycle) {
            super(id, type);
            this.ofCycle = ofCycle;
        }

        @Override
        public int payloadBytes(int items) {
            return 0;
        }

        @Override
        public void put(M message, ByteBuffer payload) {}

        @Override
        public M get(long cycle, ByteBuffer payload) {
            return ofCycle.apply(cycle);
        }
    }

    private static final class Firing extends Codec<ThrusterCommand> {
        Firing(int id) {
            super(id, ThrusterCommand.class);
        }

        @Override
        public int payloadBytes(int items) {
            return 3;
        }

        @Override
        public void put(ThrusterCommand command, ByteBuffer payload) {
            payload.put((byte) command.xRtc()).put((byte) command.yRtc()).put((byte) command.zRtc());
        }

        @Override
        public @Nullable ThrusterCommand get(long cycle, ByteBuffer payload) {
            ThrusterCommand command = new ThrusterCommand(cycle, payload.get(), payload.get(), payload.get());
            int longest =
                    Math.max(Math.abs(command.xRtc()), Math.max(Math.abs(command.yRtc()), Math.abs(command.zRtc())));
            return longest <= ThrusterCommand.MAX_RTC ? command : null;
        }
    }

    private static final class Counts extends Codec<CountsSample> {
        Counts(int id) {
            super(id, CountsSample.class);
        }

        @Override
        public int payloadBytes(int items) {
            return items > 1 ? -1 : 2 + items * 2 * Short.BYTES * CountsSample.SAMPLES;
        }

        @Override
        public int items(CountsSample counts) {
            return counts.vt().length / CountsSample.SAMPLES;
        }

        @Override
        public void put(CountsSample counts, ByteBuffer payload) {
            payload.putShort((short) items(counts));
            for (int i = 0; i < counts.vt().length; i++) {
                payload.putShort((short) counts.bt()[i]).putShort((short) counts.vt()[i]);
            }
        }

        @Override
        public CountsSample get(long cycle, ByteBuffer payload) {
            int samples = (payload.getShort() & 1) * CountsSample.SAMPLES;
            CountsSample counts = new CountsSample(cycle, new int[samples], new int[samples]);
            for (int i = 0; i < samples; i++) {
                counts.bt()[i] = Short.toUnsignedInt(payload.getShort());
                counts.vt()[i] = Short.toUnsignedInt(payload.getShort());
            }
            return counts;
        }
    }
}
