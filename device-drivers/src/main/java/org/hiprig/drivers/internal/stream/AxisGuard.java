package org.hiprig.drivers.internal.stream;

import java.util.ArrayList;
import java.util.List;
import org.hiprig.drivers.internal.Finding;
import org.hiprig.drivers.internal.FrozenWatch;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;

/** Keeps back those samples of one gyro that are frozen, saturated or wild, and says so. */
public final class AxisGuard {
    /** A rotation in radians; if {@code rated}, the device gave a rate, and the span is its own clock's. */
    public record Sample(boolean rated, double endS, double spanS, double angle) {
        double rate() {
            return angle / spanS;
        }

        /** What the device read. */
        double reading() {
            return rated ? rate() : angle;
        }
    }

    /** Is given the sound ones. */
    public interface Sink {
        /** One that keeps nothing. */
        Sink NONE = sample -> {};

        void add(Sample sample);

        /** So many of the newest have proved to be none. */
        default void retract(int samples) {}
    }

    /** No live gyro reads the very same three times at such a rate, and the narrowest common range is 125 deg/s. */
    private static final double RAIL = Math.toRadians(120);

    /** A reading beyond this share of the stated range is near its end. */
    public static final double NEAR_THE_END = 0.98;

    /** Real units that were tapped showed single samples of up to 8 deg/s. */
    private static final double LEAST_JUMP = Math.toRadians(10);

    private static final double JUMP_IN_STEPS = 20;

    /** A jump to a value that then stays is believed after this long, and three samples. */
    private static final double LONGEST_HOLD_S = 0.12;

    private final String name;
    private final double range;
    private final Sink sink;
    private final Finding.Listener listener;
    private final FrozenWatch frozen = new FrozenWatch();
    private final List<Sample> held = new ArrayList<>();
    private double lastRate = Double.NaN;
    private double usualStep;
    private long accepted;
    private String trouble = "";

    /** {@code range} is the fastest rate that the gyro can read, in rad/s; infinite if that is not known. */
    public AxisGuard(String name, double range, Sink sink, Finding.Listener listener) {
        this.name = name;
        this.range = range;
        this.sink = sink;
        this.listener = listener;
    }

    public void take(Sample sample) {
        frozen.take(sample.reading());
        double size = Math.abs(sample.rate());
        boolean saturated = size >= NEAR_THE_END * range || (size >= RAIL && frozen.repeats() >= 2);
        if (saturated || frozen.isFrozen()) {
            if (trouble.isEmpty()) {
                sink.retract(Math.max(0, frozen.repeats() - held.size()));
                trouble = name
                        + (saturated
                                ? " is saturated at "
                                : held.isEmpty() ? " is frozen at " : " is frozen or saturated at ")
                        + words(sample);
                listener.found(Finding.BAD_SAMPLES, trouble);
            }
            held.clear();
        } else if (!trouble.isEmpty()) {
            // The first sample of a sum that thaws may hold all that it has missed.
            trouble = "";
        } else if (!held.isEmpty() && frozen.repeats() > 0) {
            held.add(sample);
            if (held.size() >= 3 && sample.endS - held.get(0).endS >= LONGEST_HOLD_S) {
                release();
            }
        } else {
            judgeHeld(sample);
            if (Math.abs(sample.rate() - lastRate) > LEAST_JUMP + JUMP_IN_STEPS * usualStep) {
                held.add(sample);
            } else {
                accept(sample);
            }
        }
    }

    /** A jump is real if the next sample does not come back. */
    private void judgeHeld(Sample next) {
        if (!held.isEmpty()
                && Math.abs(next.rate() - lastRate) < Math.abs(held.get(0).rate() - lastRate) / 10) {
            listener.found(
                    Finding.BAD_SAMPLES,
                    name + " read " + words(held.get(0)) + " for "
                            + (held.size() == 1 ? "one sample" : held.size() + " samples")
                            + ", and then as before: it was saturated or wild");
            held.clear();
        }
        release();
    }

    private void release() {
        held.forEach(this::accept);
        held.clear();
    }

    private void accept(Sample sample) {
        if (accepted > 0) {
            usualStep += (Math.abs(sample.rate() - lastRate) - usualStep) / (double) Math.min(accepted, 100);
        }
        accepted++;
        lastRate = sample.rate();
        sink.add(sample);
    }

    private static String words(Sample sample) {
        return Math.abs(sample.rate()) >= Math.toRadians(1)
                ? Words.rounded(Math.toDegrees(sample.rate()), 4) + " deg/s"
                : Words.rounded(sample.rate() / Cycle.ARCSEC, 4) + " arcsec/s";
    }

    /** Why its samples are being kept back; empty if they are not. */
    String trouble() {
        return trouble;
    }
}
