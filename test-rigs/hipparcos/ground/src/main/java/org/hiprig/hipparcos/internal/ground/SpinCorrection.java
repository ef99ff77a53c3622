package org.hiprig.hipparcos.internal.ground;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.hiprig.hipparcos.internal.ground.attitude.ScanRate;
import org.hiprig.hipparcos.internal.photometry.Detection;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.jspecify.annotations.Nullable;

/** Brings the scan rate of a spacecraft with no z gyro back near the nominal one: it measures, fires about z, and measures again. */
final class SpinCorrection {
    static final double NOMINAL_RATE = 168.75;

    /** A smaller rate error is left to the spacecraft's own controller. */
    private static final double RATE_TOLERANCE = 3;

    /** No perigee has changed the spin by more, so a gyro that says so has failed. */
    private static final double PLAUSIBLE_CHANGE = 120;

    private static final int GYRO_CYCLES = 15;

    private final Procedure procedure;
    private final BiConsumer<GroundEvent, String> log;
    private final DoubleSummaryStatistics byGyro = new DoubleSummaryStatistics();
    private final double thrusterZ;
    private final BiFunction<Contact, Long, SpinFiring> order;

    /** The one that is under way, if any. */
    private @Nullable SpinFiring firing;

    /** {@code order} sends a firing of so many rtc about z. */
    SpinCorrection(
            Procedure procedure,
            double thrusterZ,
            BiFunction<Contact, Long, SpinFiring> order,
            BiConsumer<GroundEvent, String> log) {
        this.procedure = procedure;
        this.thrusterZ = thrusterZ;
        this.order = order;
        this.log = log;
    }

    /** One cycle's work; true once the stars show the rate to be near enough. */
    boolean work(Contact contact, List<Detection> transits) {
        if (firing != null) {
            firing = firing.hasEnded(contact) ? null : firing;
            return false;
        }
        if (procedure.spinGyro().isPresent() && byGyro.getCount() < GYRO_CYCLES) {
            readGyro(contact, procedure.spinGyro().getAsInt());
            return false;
        }
        ScanRate rate = ScanRate.of(transits)
                .filter(found -> found.transits() >= 3 && found.sigma() < 0.6)
                .orElse(null);
        if (rate == null) {
            return false;
        }
        String measured = Words.rounded(rate.arcsecS(), 5) + " arcsec/s from " + rate.transits() + " transits";
        if (Math.abs(rate.arcsecS() - NOMINAL_RATE) <= RATE_TOLERANCE) {
            log.accept(GroundEvent.SCAN_RATE, measured);
            return true;
        }
        fire(contact, rate.arcsecS(), measured);
        return false;
    }

    private void readGyro(Contact contact, int gyro) {
        boolean valid = ((int) contact.get(Housekeeping.GYROS_VALID) & (1 << gyro)) != 0;
        byGyro.accept(
                valid ? contact.latest().values()[Housekeeping.GYRO_1.ordinal() + gyro] / Cycle.SECONDS : Double.NaN);
        if (byGyro.getCount() < GYRO_CYCLES) {
            return;
        }
        double error = Math.abs(byGyro.getAverage() - NOMINAL_RATE);
        String measured = (Double.isNaN(error) ? "no rate" : Words.rounded(byGyro.getAverage(), 4) + " arcsec/s")
                + " from gyro " + (gyro + 1);
        if (error > RATE_TOLERANCE && error < PLAUSIBLE_CHANGE) {
            fire(contact, byGyro.getAverage(), measured);
        } else {
            log.accept(GroundEvent.GYRO_RATE, measured + (error <= RATE_TOLERANCE ? "" : ", which is not believed"));
        }
    }

    private void fire(Contact contact, double rate, String measured) {
        long rtc = Math.round((NOMINAL_RATE - rate) / (thrusterZ * Cycle.RTC_S));
        firing = order.apply(contact, rtc);
        log.accept(GroundEvent.RATE_CORRECTION, measured + "; firing " + rtc + " rtc about z");
    }

    boolean isFiring() {
        return firing != null;
    }
}
