package org.hiprig.hipparcos.internal.ground.attitude;

import static org.hiprig.sky.internal.Angles.ARCSEC;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hipparchus.util.FastMath;
import org.hiprig.hipparcos.internal.scan.StarStrip;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.ViewField;
import org.hiprig.sky.internal.Vec3;

/** Carries the filter through frames of telemetry, identifying each sighting by where the filter expects the stars. */
public final class AttitudeTrack {
    private static final double THRUSTER_XY = 9;
    private static final double FIRING_ERROR = 0.05;
    /** Angle random walk and the gyros' step, over one cycle. */
    private static final double GYRO_SIGMA = 0.023;
    /** The reference stars' position error and the timing error together, for a catalogue that is good to 0.35 arcsec. */
    private static final double SCAN_SIGMA = 0.6;

    private static final double ZETA_SIGMA = 1.2;
    /** Nearer the plane than this, a star's height might be given the wrong sign. */
    private static final double LEAST_ZETA = 300;

    private final KnownDynamics known;
    private final StarStrip strip;
    private final Vec3 sunward;
    private final Alignment alignment;
    private final double poorerStars;
    private final AttitudeFilter filter;
    private GyroFrame frame;
    private int identified;
    private int missedInARow;
    private double lastStarS = Double.NEGATIVE_INFINITY;

    AttitudeTrack(KnownDynamics known, StarStrip strip, AttitudeFilter filter, GyroFrame first) {
        this.known = known;
        this.strip = strip;
        this.filter = filter;
        frame = first;
        alignment = known.calibration().alignment();
        poorerStars = Math.max(0, known.sky().starErrorArcsec() - KnownSky.USUAL_STAR_ERROR);
        sunward = known.law().sun(first.timeS());
    }

    /** Moves on to the next cycle's frame. */
    void advance(GyroFrame next) {
        for (int axis = 0; axis < 3; axis++) {
            double onTimeS = frame.onTimesRtc().get(axis) * Cycle.RTC_S;
            if (onTimeS != 0) {
                filter.fire(
                        axis,
                        onTimeS * (axis == 2 ? known.calibration().thrusterZ() : THRUSTER_XY),
                        Math.abs(onTimeS),
                        FIRING_ERROR);
            }
        }
        Vec3 acceleration = coast(filter, frame.timeS());
        for (int gyro = 0; gyro < GyroFrame.AXES.size() && frame.onTimesRtc().largest() == 0; gyro++) {
            Vec3 axis = GyroFrame.AXES.get(gyro);
            if (!Double.isNaN(next.increments()[gyro])) {
                filter.updateGyro(
                        axis,
                        next.increments()[gyro] / Cycle.SECONDS + axis.dot(acceleration) * Cycle.SECONDS / 2,
                        GYRO_SIGMA);
            }
        }
        frame = next;
    }

    private Vec3 coast(AttitudeFilter moved, double fromS) {
        return moved.propagate(
                Cycle.SECONDS,
                known.acceleration(moved.attitude(), known.position().apply(fromS), sunward));
    }

    /** Uses a sighting of the last cycle, if exactly one star of the catalogue fits it. */
    void observe(Sighting sighting) {
        double ageS = frame.timeS() - sighting.timeS();
        double alongGate = 6 + 4.5 * filter.sigma(AttitudeFilter.ANGLE).z();
        double acrossGate = 12 + 6 * filter.sigma(AttitudeFilter.ANGLE).norm();
        double size = sighting.absZeta(filter.rate().z());
        UnaryOperator<Vec3> apparent = known.sky().apparent(sighting.timeS());
        double xAxis = strip.aim(filter.attitude());
        List<PhaseFinder.Identity> fits = new ArrayList<>();
        for (ViewField field : ViewField.values()) {
            double azimuth = PhaseFinder.azimuth(field);
            strip.visit(
                    xAxis + azimuth - (ageS * filter.rate().z() + alongGate) * ARCSEC, 2 * alongGate * ARCSEC, star -> {
                        Vec3 seen = filter.seen(apparent.apply(star.direction()), ageS);
                        double height = Math.abs(seen.z()) / ARCSEC;
                        boolean across = sighting.isPaired()
                                ? Math.abs(height - size) < acrossGate
                                : height < Sighting.HALF_HEIGHT + acrossGate;
                        if (across
                                && sighting.resembles(star)
                                && Math.abs(FastMath.atan2(seen.y(), seen.x()) - alignment.azimuth(field, seen.z()))
                                        < alongGate * ARCSEC) {
                            fits.add(new PhaseFinder.Identity(sighting, star, field));
                        }
                    });
        }
        // A lone transit could as well be a chevron's or a spike, so it is believed only inside a tight gate.
        if (fits.size() == 1 && (sighting.isPaired() || alongGate < 20) && use(fits.get(0), ageS, size)) {
            identified++;
            missedInARow = 0;
            lastStarS = sighting.timeS();
        } else if (sighting.isPaired()) {
            missedInARow++;
        }
    }

    private boolean use(PhaseFinder.Identity identity, double ageS, double size) {
        Vec3 star = known.sky()
                .apparent(identity.sighting().timeS())
                .apply(identity.star().direction());
        double azimuth =
                alignment.azimuth(identity.field(), filter.seen(star, ageS).z());
        if (!filter.updateScanPhase(star, ageS, azimuth, SCAN_SIGMA + poorerStars)) {
            return false;
        }
        if (size > LEAST_ZETA) {
            double delayS = identity.sighting().delayS();
            double height = Math.copySign(size, filter.seen(star, ageS).z())
                    + alignment.gridRotation() * (Sighting.CHEVRON_LEAD - size);
            filter.updateZeta(
                    star,
                    ageS + delayS,
                    height,
                    ZETA_SIGMA
                            + poorerStars
                            + delayS * filter.sigma(AttitudeFilter.RATE).z());
        }
        return true;
    }

    /** The filter as it will stand in a later cycle, if nothing fires. */
    public AttitudeFilter predict(long cycle) {
        AttitudeFilter ahead = filter.copy();
        for (long at = frame.cycle(); at < cycle; at++) {
            coast(ahead, Cycle.startS(at));
        }
        return ahead;
    }

    public AttitudeFilter filter() {
        return filter;
    }

    public GyroFrame frame() {
        return frame;
    }

    public int identified() {
        return identified;
    }

    /** Whether the latest stars still fit. */
    public boolean isFollowing() {
        return identified >= 6 && missedInARow < 3 && frame.timeS() - lastStarS < 90;
    }
}
