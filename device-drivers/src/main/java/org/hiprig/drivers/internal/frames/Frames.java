package org.hiprig.drivers.internal.frames;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.zip.CRC32;
import org.hiprig.drivers.internal.samples.CountsPoll;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.drivers.internal.samples.GyroSample;
import org.hiprig.drivers.internal.samples.InstrumentSample;
import org.hiprig.drivers.internal.samples.MapperSample;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.drivers.internal.samples.Poll;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.drivers.internal.samples.ThrusterEcho;
import org.hiprig.drivers.internal.samples.TrackerSample;
import org.hiprig.obsw.internal.packets.SpacePacket;
import org.jspecify.annotations.Nullable;

/** The layout of a frame: the CCSDS sync marker, a space packet, and the CRC-32 of that packet. */
final class Frames {
    static final int SYNC = 0x1ACFFC1D;
    static final int SYNC_BYTES = 4;
    static final int HEAD_BYTES = SYNC_BYTES + SpacePacket.HEADER_BYTES;
    static final int CRC_BYTES = 4;

    static final int GYROS = 0x101;
    static final int STAR_MAPPER = 0x102;
    static final int STAR_TRACKER = 0x103;
    static final int THRUSTER_ECHO = 0x104;
    static final int POLL = SpacePacket.TELECOMMAND | 0x105;
    static final int THRUSTER_COMMAND = SpacePacket.TELECOMMAND | 0x106;
    static final int COUNTS_POLL = SpacePacket.TELECOMMAND | 0x107;
    static final int COUNTS = 0x108;
    static final int INSTRUMENT = 0x109;
    /** The low bits of these identifiers tell them apart. */
    static final int KINDS = 16;

    private static final int TRANSIT_BYTES = 8;
    private static final int MAX_AGE_US = 10_000_000;
    private static final MapperSample.Status[] STATUSES = MapperSample.Status.values();

    private Frames() {}

    static int id(Message message) {
        if (message instanceof GyroSample) {
            return GYROS;
        } else if (message instanceof MapperSample) {
            return STAR_MAPPER;
        } else if (message instanceof TrackerSample) {
            return STAR_TRACKER;
        } else if (message instanceof InstrumentSample) {
            return INSTRUMENT;
        } else if (message instanceof ThrusterEcho) {
            return THRUSTER_ECHO;
        } else if (message instanceof CountsSample) {
            return COUNTS;
        } else if (message instanceof CountsPoll) {
            return COUNTS_POLL;
        }
        return message instanceof Poll ? POLL : THRUSTER_COMMAND;
    }

    /** The size of a frame's payload, or -1 for an unknown identifier. {@code transits} is the payload's second byte. */
    static int payloadBytes(int id, int transits) {
        return switch (id) {
            case GYROS -> 1 + Long.BYTES * GyroSample.GYROS;
            case STAR_MAPPER -> transits > MapperSample.MAX_TRANSITS ? -1 : 2 + TRANSIT_BYTES * transits;
            case STAR_TRACKER -> 1 + Integer.BYTES + 4 * Double.BYTES;
            case INSTRUMENT -> 1 + Integer.BYTES + 5 * Double.BYTES;
            case THRUSTER_COMMAND -> 3;
            case COUNTS -> transits > 1 ? -1 : 2 + transits * 2 * Short.BYTES * CountsSample.SAMPLES;
            case THRUSTER_ECHO, POLL, COUNTS_POLL -> 0;
            default -> -1;
        };
    }

    static byte[] encode(Message message, int sequence) {
        int id = id(message);
        int items = message instanceof MapperSample mapper
                ? mapper.transits().size()
                : message instanceof CountsSample counts ? counts.vt().length / CountsSample.SAMPLES : 0;
        int length = HEAD_BYTES + payloadBytes(id, items) + CRC_BYTES;
        ByteBuffer frame = ByteBuffer.allocate(length).putInt(SYNC).position(HEAD_BYTES);
        SpacePacket.writeHeader(frame, SYNC_BYTES, id, sequence, length - SYNC_BYTES, message.cycle());
        if (message instanceof GyroSample gyros) {
            frame.put((byte) gyros.valid());
            for (long angle : gyros.microarcsec()) {
                frame.putLong(angle);
            }
        } else if (message instanceof MapperSample mapper) {
            frame.put((byte) mapper.status().ordinal())
                    .put((byte) mapper.transits().size());
            for (MapperSample.Transit transit : mapper.transits()) {
                frame.putInt(transit.ageUs())
                        .putShort((short) transit.vtMillimag())
                        .putShort((short) transit.btMillimag());
            }
        } else if (message instanceof TrackerSample tracker) {
            frame.put((byte) (tracker.valid() ? 1 : 0)).putInt(tracker.ageUs());
            frame.putDouble(tracker.x())
                    .putDouble(tracker.y())
                    .putDouble(tracker.z())
                    .putDouble(tracker.w());
        } else if (message instanceof InstrumentSample star) {
            frame.put((byte) (star.valid() ? 1 : 0)).putInt(star.ageUs());
            DoubleStream.of(star.x(), star.y(), star.z(), star.azimuth(), star.height())
                    .forEach(frame::putDouble);
        } else if (message instanceof CountsSample counts) {
            frame.putShort((short) items);
            for (int i = 0; i < counts.vt().length; i++) {
                frame.putShort((short) counts.bt()[i]).putShort((short) counts.vt()[i]);
            }
        } else if (message instanceof ThrusterCommand command) {
            frame.put((byte) command.xRtc()).put((byte) command.yRtc()).put((byte) command.zRtc());
        }
        return frame.putInt(crc(frame, 0, length)).array();
    }

    /** The message of a sound frame; null if a value in it is impossible. */
    static @Nullable Message decode(ByteBuffer frame) {
        long cycle = SpacePacket.cycle(frame, SYNC_BYTES);
        frame.position(HEAD_BYTES);
        return switch (SpacePacket.id(frame, SYNC_BYTES)) {
            case GYROS ->
                new GyroSample(cycle, frame.get() & GyroSample.ALL_VALID, new long[] {
                    frame.getLong(), frame.getLong(), frame.getLong(), frame.getLong(), frame.getLong()
                });
            case STAR_MAPPER -> mapper(cycle, frame);
            case STAR_TRACKER -> tracker(cycle, frame);
            case THRUSTER_COMMAND -> command(new ThrusterCommand(cycle, frame.get(), frame.get(), frame.get()));
            case INSTRUMENT -> instrument(cycle, frame);
            case THRUSTER_ECHO -> new ThrusterEcho(cycle);
            case COUNTS -> counts(cycle, frame);
            case COUNTS_POLL -> new CountsPoll(cycle);
            default -> new Poll(cycle);
        };
    }

    private static CountsSample counts(long cycle, ByteBuffer frame) {
        int samples = (frame.getShort() & 1) * CountsSample.SAMPLES;
        CountsSample counts = new CountsSample(cycle, new int[samples], new int[samples]);
        for (int i = 0; i < samples; i++) {
            counts.bt()[i] = Short.toUnsignedInt(frame.getShort());
            counts.vt()[i] = Short.toUnsignedInt(frame.getShort());
        }
        return counts;
    }

    private static @Nullable MapperSample mapper(long cycle, ByteBuffer frame) {
        int status = Byte.toUnsignedInt(frame.get());
        List<MapperSample.Transit> transits = new ArrayList<>(0);
        boolean possible = status < STATUSES.length;
        for (int left = frame.get(); left > 0; left--) {
            MapperSample.Transit transit = new MapperSample.Transit(frame.getInt(), frame.getShort(), frame.getShort());
            possible &= isAge(transit.ageUs());
            transits.add(transit);
        }
        return possible ? new MapperSample(cycle, STATUSES[status], transits) : null;
    }

    private static @Nullable TrackerSample tracker(long cycle, ByteBuffer frame) {
        TrackerSample sample = new TrackerSample(
                cycle,
                frame.get() == 1,
                frame.getInt(),
                frame.getDouble(),
                frame.getDouble(),
                frame.getDouble(),
                frame.getDouble());
        return !sample.valid() || (isAge(sample.ageUs()) && sample.isUnit()) ? sample : null;
    }

    private static @Nullable InstrumentSample instrument(long cycle, ByteBuffer frame) {
        InstrumentSample star = new InstrumentSample(
                cycle,
                frame.get() == 1,
                frame.getInt(),
                frame.getDouble(),
                frame.getDouble(),
                frame.getDouble(),
                frame.getDouble(),
                frame.getDouble());
        return !star.valid() || (isAge(star.ageUs()) && star.isPossible()) ? star : null;
    }

    private static @Nullable ThrusterCommand command(ThrusterCommand command) {
        int longest = Math.max(Math.abs(command.xRtc()), Math.max(Math.abs(command.yRtc()), Math.abs(command.zRtc())));
        return longest <= ThrusterCommand.MAX_RTC ? command : null;
    }

    private static boolean isAge(int microseconds) {
        return microseconds >= 0 && microseconds <= MAX_AGE_US;
    }

    /** The CRC that belongs in the frame of this length at this index. */
    static int crc(ByteBuffer bytes, int at, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes.array(), bytes.arrayOffset() + at + SYNC_BYTES, length - SYNC_BYTES - CRC_BYTES);
        return (int) crc.getValue();
    }
}
