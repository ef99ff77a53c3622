package org.hiprig.drivers.internal.stream;

import java.nio.BufferUnderflowException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hiprig.drivers.Protocol;
import org.hiprig.drivers.internal.BuiltInDecoder;
import org.hiprig.drivers.internal.DecoderReadings;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.Reassembly;
import org.hiprig.drivers.internal.samples.TrackerSample;
import org.hiprig.input.internal.Words;

/** Runs a decoder, counts what it finds, and passes on only readings that are possible. */
public final class CheckedReadings implements DecoderReadings {
    /** Past the range of any gyro, in rad/s. */
    private static final double FASTEST = 100;

    private static final double OLDEST_S = 10;
    private static final int MAX_STATUSES = 20;

    private final Protocol.Decoder decoder;
    private final DecoderReadings next;
    private final Reassembly pieces = new Reassembly();
    private final FrameCounts counts = new FrameCounts();
    private final Map<String, Long> statuses = new LinkedHashMap<>();

    public CheckedReadings(Protocol.Decoder decoder, DecoderReadings next) {
        this.decoder = decoder;
        this.next = next;
    }

    /** A decoder that throws loses the bytes in hand, and is offered the next. */
    public void feed(byte[] bytes, boolean datagram) {
        pieces.feed(bytes, buffer -> {
            try {
                if (datagram && decoder instanceof BuiltInDecoder builtIn) {
                    builtIn.readDatagram(buffer, buffer.limit() - bytes.length, this);
                } else {
                    decoder.decode(buffer, this);
                }
            } catch (IndexOutOfBoundsException
                    | BufferUnderflowException
                    | IllegalArgumentException
                    | IllegalStateException
                    | ArithmeticException e) {
                buffer.position(buffer.limit());
                note("the decoder threw " + e.getClass().getSimpleName());
                corrupt();
            }
        });
    }

    @Override
    public void rotation(double timeS, double spanS, double x, double y, double z) {
        turned(false, timeS, spanS, x, y, z);
    }

    @Override
    public void rate(double timeS, double spanS, double x, double y, double z) {
        turned(true, timeS, spanS, x * spanS, y * spanS, z * spanS);
    }

    @Override
    public void turned(boolean rated, double timeS, double spanS, double x, double y, double z) {
        if (admit(timeS, spanS > 0 && spanS < 1e6 && Math.abs(x) + Math.abs(y) + Math.abs(z) <= FASTEST * spanS)) {
            next.turned(rated, timeS, spanS, x, y, z);
        }
    }

    @Override
    public void transit(double timeS, double ageS, double vtMag, double btMag) {
        if (admit(timeS, ageS >= 0 && ageS <= OLDEST_S && Math.abs(vtMag) < 32 && Math.abs(btMag) < 32)) {
            next.transit(timeS, ageS, vtMag, btMag);
        }
    }

    @Override
    public void counts(double timeS, int bt, int vt) {
        if (admit(timeS, bt >= 0 && vt >= 0 && !Double.isNaN(timeS))) {
            next.counts(timeS, bt, vt);
        }
    }

    @Override
    public void attitude(double timeS, double ageS, double x, double y, double z, double w) {
        double length = Math.sqrt(x * x + y * y + z * z + w * w);
        if (Double.isFinite(length) && !new TrackerSample(0, true, 0, x, y, z, w).isPossible()) {
            impossible(
                    timeS,
                    "the quaternion's length is " + Words.rounded(length, length > 0.9 && length < 1.1 ? 3 : 5)
                            + " and not 1; check its scale, and that it has three decimals or more");
        } else if (ageS < 0 || ageS > OLDEST_S) {
            impossible(timeS, "its age is not from 0 to 10 s; check time_unit");
        } else if (Double.isNaN(length)) {
            invalid(timeS, "no attitude");
        } else if (admit(timeS, Double.isFinite(length + ageS))) {
            next.attitude(timeS, ageS, x, y, z, w);
        }
    }

    @Override
    public void idle(double timeS) {
        if (admit(timeS, true)) {
            next.idle(timeS);
        }
    }

    private boolean admit(double timeS, boolean possible) {
        if (!possible || Double.isInfinite(timeS)) {
            impossible(timeS, "not a number, or an impossible value");
            return false;
        }
        counts.countGood();
        return true;
    }

    @Override
    public void invalid(double timeS, String status) {
        next.invalid(countInvalid(timeS, status), status);
    }

    @Override
    public void impossible(double timeS, String why) {
        next.impossible(countInvalid(timeS, why), why);
    }

    /** Returns the time, if it is one. */
    private double countInvalid(double timeS, String why) {
        counts.countGood();
        counts.countInvalid();
        note(why);
        return Double.isInfinite(timeS) ? Double.NaN : timeS;
    }

    @Override
    public void restarted(String sign) {
        next.restarted(sign);
    }

    @Override
    public void assumed(String what) {
        next.assumed(what);
    }

    /** The link was opened anew, so what is in hand has no sequel. */
    public void rejoin() {
        pieces.clear();
        if (decoder instanceof BuiltInDecoder builtIn) {
            builtIn.rejoin();
        }
    }

    private void note(String status) {
        statuses.merge(
                statuses.size() < MAX_STATUSES || statuses.containsKey(status) ? status : "other", 1L, Long::sum);
    }

    @Override
    public void corrupt() {
        counts.countCorrupt();
    }

    @Override
    public void lost(int frames) {
        counts.countLost(Math.max(0, frames));
    }

    public FrameCounts counts() {
        return counts;
    }

    /** How many frames were not valid, for each reason. */
    public Map<String, Long> statuses() {
        return statuses;
    }
}
