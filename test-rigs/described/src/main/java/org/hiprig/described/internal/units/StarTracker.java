package org.hiprig.described.internal.units;

import java.util.List;
import java.util.Optional;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.hiprig.physics.internal.Noise;
import org.hiprig.physics.internal.TrackerError;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/** A star tracker that looks along its z. It is blind near the Sun, the Earth and the Moon, and when it turns too fast. */
final class StarTracker extends SensorKind {
    private static final Figure WHITE =
            Figure.perAxis("white_arcsec", 3600, "the white noise about each of its axes, at rest");
    private static final Figure GROWTH = Figure.perAxis(
            "white_growth_per_deg_s",
            1e6,
            "a1, a2 and a3: the white noise grows by 1 + a1 v + a2 v^2 + a3 v^3 at a rate v across the boresight");
    private static final Figure CORRELATED =
            Figure.perAxis("correlated_arcsec", 3600, "the slow error about each of its axes");
    private static final Figure DECORRELATION = Figure.number(
            "decorrelation_per_deg", "60", 0, 1e9, "how fast the slow error changes as the boresight moves");
    private static final Figure ALIGNMENT =
            Figure.perAxis("alignment_arcsec", 3600, "the half-widths of three constant errors inside the unit");
    private static final Figure SUN =
            Figure.number("sun_exclusion_deg", "30", 0, 179, "how near the Sun may come to the boresight");
    private static final Figure EARTH =
            Figure.number("earth_exclusion_deg", "15", 0, 90, "how near the Earth's limb may come");
    private static final Figure MOON = Figure.number("moon_exclusion_deg", "5", 0, 179, "how near the Moon may come");
    private static final Figure FASTEST =
            Figure.number("max_rate_deg_s", "2", 0.001, 1e4, "the fastest turn at which it works");
    private static final Figure TRACKER_MOUNTING_ERROR =
            Figure.error("mounting_error_arcsec", 1e5, 30, "how far it is turned from that about each of its axes");

    StarTracker() {
        super(
                "star-tracker",
                List.of(
                        WHITE,
                        GROWTH,
                        CORRELATED,
                        DECORRELATION,
                        ALIGNMENT,
                        SUN,
                        EARTH,
                        MOON,
                        FASTEST,
                        MOUNTING,
                        TRACKER_MOUNTING_ERROR),
                List.of(
                        Signal.reading("quaternion_xyzw", 4, "", "turns its axes into J2000"),
                        Signal.reading("age_s", 1, "s", "how long ago that held")),
                new ErrorUnit("size_arcsec", Angles.ARCSEC, 300));
    }

    @Override
    public Optional<Glyph> glyph(UnitSpec spec) {
        return Glyph.along(
                boresight(spec),
                spec.number(SUN) * Angles.DEGREE,
                "its boresight, in the cone that the Sun must stay out of");
    }

    @Override
    Model model(UnitSpec spec, Fitting fitting, Noise noise) {
        Quat mounting = spec.quaternion(MOUNTING)
                .times(Quat.ofRotation(
                        spec.drawn(TRACKER_MOUNTING_ERROR, fitting.luck()).times(Angles.ARCSEC)));
        Vec3 boresight = mounting.rotate(Vec3.Z);
        TrackerError error = new TrackerError(
                TrackerError.Figures.ofKeys(
                        spec.vector(ALIGNMENT),
                        spec.vector(CORRELATED),
                        spec.number(DECORRELATION),
                        spec.vector(WHITE),
                        spec.vector(GROWTH)),
                noise);
        double cosSun = FastMath.cos(spec.number(SUN) * Angles.DEGREE);
        SinCos earth = FastMath.sinCos(spec.number(EARTH) * Angles.DEGREE);
        SinCos moon = FastMath.sinCos(spec.number(MOON) * Angles.DEGREE);
        double fastest = spec.number(FASTEST) * Angles.DEGREE;
        return new Model() {
            @Override
            public boolean measure(Truth truth, double sinceS, double[] reading) {
                Vec3 looking = truth.attitude().rotate(boresight);
                truth.attitude()
                        .times(mounting)
                        .times(Quat.ofRotation(error.next(mounting.unrotate(truth.rate()), sinceS)))
                        .copyTo(reading, 0);
                return truth.rate().dot(truth.rate()) <= fastest * fastest
                        && (boresight.dot(truth.sun()) <= cosSun
                                || truth.around().sunlight() == 0)
                        && !truth.around().sky().earthNear(looking, earth)
                        && !truth.around().sky().moonNear(looking, moon);
            }

            @Override
            public void disturb(double[] reading, Vec3 angles) {
                Quat.of(reading, 0).times(Quat.ofRotation(angles)).copyTo(reading, 0);
            }

            @Override
            public void stamp(double[] reading, double ageS) {
                reading[4] = ageS;
            }
        };
    }
}
