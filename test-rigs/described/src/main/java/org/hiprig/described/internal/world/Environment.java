package org.hiprig.described.internal.world;

import org.hipparchus.util.FastMath;
import org.hiprig.sky.internal.Earth;
import org.hiprig.sky.internal.EarthFrame;
import org.hiprig.sky.internal.Earthshine;
import org.hiprig.sky.internal.Epoch;
import org.hiprig.sky.internal.Igrf;
import org.hiprig.sky.internal.Moon;
import org.hiprig.sky.internal.Orbit;
import org.hiprig.sky.internal.OrbitState;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Sun;
import org.hiprig.sky.internal.Surroundings;
import org.hiprig.sky.internal.Thermosphere;
import org.hiprig.sky.internal.Vec3;
import org.jspecify.annotations.Nullable;

/** Follows the orbit, and works out Sun, Moon, field and air on its coarse grid. Between the nodes it interpolates. */
public final class Environment {
    /** The field's coefficients are renewed once in so many arcs, which is about an hour. */
    private static final int ARCS_OF_A_FIELD = 128;

    /** Density is interpolated by its logarithm, so it must not be zero. */
    private static final double THINNEST_KG_M3 = 1e-30;

    private final Orbit orbit;
    private final Epoch epoch;
    private final @Nullable Thermosphere air;
    private Igrf igrf;
    private Arc earlier;
    private Arc latest;
    private Around last;

    private record GridPoint(OrbitState state, Vec3 sun, Quat earth, Vec3 field, double logDensity) {}

    /** With no {@code air} the density is zero. */
    public Environment(Orbit orbit, Epoch epoch, @Nullable Thermosphere air) {
        this.orbit = orbit;
        this.epoch = epoch;
        this.air = air;
        igrf = new Igrf(epoch.year(0));
        latest = new Arc(0, point(0, orbit.start()));
        earlier = latest;
        last = latest.at(0);
    }

    /** A time may lie up to half a minute before the latest that was asked for. */
    public Around at(double timeS) {
        if (timeS != last.timeS()) {
            while (timeS > latest.startS + Orbit.NODE_S) {
                earlier = latest;
                if ((latest.number + 1) % ARCS_OF_A_FIELD == 0) {
                    igrf = new Igrf(epoch.year(timeS));
                }
                latest = new Arc(latest.number + 1, latest.end);
            }
            last = (timeS < latest.startS ? earlier : latest).at(timeS);
        }
        return last;
    }

    private GridPoint point(double timeS, OrbitState state) {
        Vec3 sun = Sun.direction(epoch, timeS);
        Quat earth = EarthFrame.toJ2000(epoch, timeS);
        double density = air == null ? 0 : air.density(timeS, earth.unrotate(state.position()), earth.unrotate(sun));
        return new GridPoint(state, sun, earth, field(earth, state.position()), FastMath.log(density + THINNEST_KG_M3));
    }

    private Vec3 field(Quat earth, Vec3 position) {
        return earth.rotate(igrf.field(earth.unrotate(position)));
    }

    /** The stretch between two nodes. The field is the cubic through its ends and its thirds. */
    private final class Arc {
        private final long number;
        private final double startS;
        private final GridPoint start;
        private final GridPoint end;
        private final OrbitState.Arc path;
        private final Vec3 moon;
        private final double sunPressure;
        private final Earthshine earthshine;
        private final Vec3 firstDifference;
        private final Vec3 secondDifference;
        private final Vec3 thirdDifference;

        /** NaN if it changes on the way. */
        private final double sunlight;

        Arc(long number, GridPoint start) {
            this.number = number;
            this.start = start;
            startS = (double) number * Orbit.NODE_S;
            end = point(startS + Orbit.NODE_S, orbit.next(start.state, startS, startS + Orbit.NODE_S));
            path = start.state.toward(end.state, Orbit.NODE_S);
            moon = Moon.position(epoch, startS + Orbit.NODE_S / 2);
            sunPressure = Sun.pressure(epoch, startS);
            earthshine = Earthshine.at(path.position(0.5).norm());
            Vec3 third = fieldAt(1 / 3.0);
            Vec3 twoThirds = fieldAt(2 / 3.0);
            firstDifference = third.minus(start.field);
            secondDifference = twoThirds.minus(third).minus(firstDifference);
            thirdDifference = end.field.minus(start.field).plus(3, third.minus(twoThirds));
            double atStart = sky(0).sunlight();
            sunlight = sky(0.5).sunlight() == atStart && sky(1).sunlight() == atStart ? atStart : Double.NaN;
        }

        private Vec3 fieldAt(double fraction) {
            return field(
                    start.earth.times(Quat.about(Vec3.Z, Earth.RATE_RAD_S * Orbit.NODE_S * fraction)),
                    path.position(fraction));
        }

        private Surroundings sky(double fraction) {
            return new Surroundings(
                    path.position(fraction),
                    path.velocity(fraction),
                    start.sun.toward(end.sun, fraction),
                    sunPressure,
                    moon,
                    Vec3.ZERO,
                    Vec3.ZERO);
        }

        Around at(double timeS) {
            double fraction = (timeS - startS) / Orbit.NODE_S;
            double thirds = 3 * fraction;
            Surroundings sky = sky(fraction);
            return new Around(
                    timeS,
                    sky,
                    start.field.plus(
                            thirds,
                            firstDifference.plus(
                                    (thirds - 1) / 2,
                                    secondDifference.plus((thirds - 2) * (1 / 3.0), thirdDifference))),
                    air == null ? 0 : FastMath.exp(start.logDensity + fraction * (end.logDensity - start.logDensity)),
                    Double.isNaN(sunlight) ? sky.sunlight() : sunlight,
                    earthshine);
        }
    }
}
