package org.hiprig.sky.internal;

import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.LutherIntegrator;

/**
 * An orbit integrated from its starting state by a sixth-order method.
 *
 * @param oblate whether gravity includes J2
 */
public record IntegratedOrbit(OrbitState start, boolean oblate) implements Orbit {
    /** From osculating elements; altitudes in metres over the equatorial radius. */
    public static IntegratedOrbit ofElements(
            double perigeeM,
            double apogeeM,
            double inclination,
            double node,
            double perigeeArgument,
            double trueAnomaly,
            boolean oblate) {
        double eccentricity = (apogeeM - perigeeM) / (apogeeM + perigeeM + 2 * Earth.RADIUS_M);
        double semiLatusRectum = (Earth.RADIUS_M + perigeeM) * (1 + eccentricity);
        Quat plane = Quat.about(Vec3.Z, node)
                .times(Quat.about(Vec3.X, inclination))
                .times(Quat.about(Vec3.Z, perigeeArgument));
        Vec3 outward = Vec3.direction(trueAnomaly, 0);
        Vec3 position = outward.times(semiLatusRectum / (1 + eccentricity * outward.x()));
        Vec3 velocity = new Vec3(-outward.y(), eccentricity + outward.x(), 0)
                .times(Math.sqrt(Earth.MU_M3_S2 / semiLatusRectum));
        return new IntegratedOrbit(new OrbitState(plane.rotate(position), plane.rotate(velocity)), oblate);
    }

    @Override
    public OrbitState next(OrbitState state, double fromS, double toS) {
        double[] y = new LutherIntegrator(toS - fromS)
                .singleStep(new Gravity(oblate), fromS, pack(state.position(), state.velocity()), toS);
        return new OrbitState(Vec3.of(y), second(y));
    }

    private static double[] pack(Vec3 first, Vec3 second) {
        return new double[] {first.x(), first.y(), first.z(), second.x(), second.y(), second.z()};
    }

    private static Vec3 second(double[] y) {
        return new Vec3(y[3], y[4], y[5]);
    }

    private record Gravity(boolean oblate) implements OrdinaryDifferentialEquation {
        @Override
        public int getDimension() {
            return 6;
        }

        @Override
        public double[] computeDerivatives(double tS, double[] y) {
            return pack(second(y), Earth.gravity(Vec3.of(y), oblate));
        }
    }
}
