package org.hiprig.ground.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import org.hiprig.ground.internal.attitude.ScanRate;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.photometry.internal.Detection;

/** Brings the scan rate of a spacecraft with no z gyro back near the nominal one: it measures, fires about z, and measures again. */
final class SpinCorrection {
    static final double NOMINAL_RATE = 168.75;

    /** A smaller rate error is left to the spacecraft's own controller. */
    private static final double RATE_TOLERANCE = 3;

    /** No perigee has changed the spin by more, so a gyro that says so has failed. */
    private static final double PLAUSIBLE_CHANGE = 120;

    private static final int GYRO_CYCLES = 15;
    private static final int Z_AXIS = 2;

    private final Procedure procedure;
    private final BiConsumer<GroundEvent, String> log;
    private final DoubleSummaryStatistics byGyro = new DoubleSummaryStatistics();
    private final double thrusterZ;
    private final boolean controlWasOn;

    /** The cycle from which a firing that was sent can be over; negative if none is under way. */
    private long firedBy = -1;

    /** When the tagged commands end the firing, should the ground be lost before it sees the end. */
    private long safeguardAt;

    SpinCorrection(Procedure procedure, double thrusterZ, boolean controlWasOn, BiConsumer<GroundEvent, String> log) {
        this.procedure = procedure;
        this.thrusterZ = thrusterZ;
        this.controlWasOn = controlWasOn;
        this.log = log;
    }

    /** One cycle's work; true once the stars show the rate to be near enough. */
    boolean work(Contact contact, List<Detection> transits) {
        if (firedBy >= 0) {
            awaitFiring(contact);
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
        boolean holdsControl = controlWasOn && !procedure.firstRevision();
        // The longest on-time is a parameter that telemetry does not carry, so the end of the firing is awaited there.
        // Until then
        // control is off, lest it slip in a z firing of its own. Revision 1 takes 40 rtc a cycle for granted.
        safeguardAt =
                contact.arrival() + (procedure.firstRevision() ? (Math.abs(rtc) + 39) / 40 + 1 : Math.abs(rtc) + 60);
        firedBy = procedure.firstRevision() ? safeguardAt : contact.arrival();
        if (holdsControl) {
            contact.send(Telecommand.SET_CONTROL, 0);
            contact.sendFor(safeguardAt, Telecommand.SET_CONTROL, 1);
        }
        contact.send(Telecommand.ENABLE_Z_THRUSTERS);
        contact.send(Telecommand.FIRE_THRUSTER, Z_AXIS, (double) rtc);
        contact.sendFor(safeguardAt, Telecommand.INHIBIT_Z_THRUSTERS);
        log.accept(GroundEvent.RATE_CORRECTION, measured + "; firing " + rtc + " rtc about z");
    }

    private void awaitFiring(Contact contact) {
        if (contact.cycle() <= firedBy || (!procedure.firstRevision() && contact.get(Housekeeping.ON_Z) != 0)) {
            return;
        }
        firedBy = -1;
        if (contact.arrival() < safeguardAt) {
            bringForward(contact, Telecommand.INHIBIT_Z_THRUSTERS);
            if (controlWasOn) {
                bringForward(contact, Telecommand.SET_CONTROL, 1);
            }
        }
    }

    private void bringForward(Contact contact, Telecommand command, double... values) {
        contact.send(Telecommand.CANCEL_COMMANDS, (double) safeguardAt, command.code());
        contact.send(command, values);
    }

    boolean isFiring() {
        return firedBy >= 0;
    }
}
