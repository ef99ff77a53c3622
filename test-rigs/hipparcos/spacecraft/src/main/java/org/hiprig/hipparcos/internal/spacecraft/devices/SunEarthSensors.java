package org.hiprig.hipparcos.internal.spacecraft.devices;

import java.util.List;
import java.util.function.DoublePredicate;
import org.hipparchus.util.FastMath;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Truth;
import org.hiprig.physics.internal.Noise;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Earth;
import org.hiprig.sky.internal.Vec3;

/** The slit Sun sensor and the scanning Earth sensor of a body that spins about z. They time crossings as the body turns. */
public final class SunEarthSensors {
    /**
     * Mounting and errors, in radians.
     *
     * @param mounting of the Earth sensor from z, as designed
     * @param biases of the Sun angle, the mounting, the dihedral angle and the Earth's radius
     * @param noise of the Sun angle, the Earth's width and the dihedral angle
     */
    public record Figures(double mounting, List<Double> biases, Vec3 noise) {}

    /** Angles in radians; NaN for one that the sensors could not give. */
    public record Reading(double sunAngle, double earthWidth, double dihedral) {}

    private static final int HALVINGS = 40;

    private final Figures figures;
    private final Noise noise;

    public SunEarthSensors(Figures figures, long seed) {
        this.figures = figures;
        noise = new Noise(seed, "sun-earth-sensors");
    }

    /** One turn's measurements, with the geometry taken to stand still for that turn. */
    public Reading observe(Truth truth, Vec3 sunDirection) {
        Vec3 sun = truth.attitude().unrotate(sunDirection);
        Vec3 nadir = truth.attitude().unrotate(truth.position().unit().times(-1));
        double radius = FastMath.asin(Earth.RADIUS_M / truth.position().norm()) + figures.biases.get(3);
        double centre = FastMath.atan2(nadir.y(), nadir.x());
        DoublePredicate seesEarth =
                phase -> Vec3.direction(phase, Math.PI / 2 - figures.mounting - figures.biases.get(1))
                                .angleTo(nadir)
                        < radius;
        boolean crosses = seesEarth.test(centre) && !seesEarth.test(centre + Math.PI);
        double in = crosses ? limb(seesEarth, centre, centre - Math.PI) : Double.NaN;
        double out = crosses ? limb(seesEarth, centre, centre + Math.PI) : Double.NaN;
        double lit = truth.sunlight() > 0.5 ? 0 : Double.NaN;
        Vec3 drawn = noise.normals();
        return new Reading(
                lit + sun.angleTo(Vec3.Z) - figures.biases.get(0) + figures.noise.x() * drawn.x(),
                Math.abs(out - in + figures.noise.y() * drawn.y()),
                lit
                        + Angles.wrap((in + out) / 2
                                - FastMath.atan2(sun.y(), sun.x())
                                - figures.biases.get(2)
                                + figures.noise.z() * drawn.z()));
    }

    private static double limb(DoublePredicate seesEarth, double onEarth, double inSpace) {
        double inside = onEarth;
        double outside = inSpace;
        for (int step = 0; step < HALVINGS; step++) {
            double middle = (inside + outside) / 2;
            if (seesEarth.test(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }
}
