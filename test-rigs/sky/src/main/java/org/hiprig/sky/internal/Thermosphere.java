package org.hiprig.sky.internal;

import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.ExtendedPositionProvider;

/** Air density by Orekit's NRLMSISE-00, for a steady solar activity. One thread may use it. */
public final class Thermosphere {
    /** Above this height the air is taken to be gone. */
    private static final double TOP_M = 2_500_000;

    private final SunInEarthAxes sun = new SunInEarthAxes();
    private final NRLMSISE00 model;
    private final AbsoluteDate start;

    /** {@code solarFluxSfu} is the flux at 10.7 cm, and {@code ap} the daily geomagnetic index. */
    public Thermosphere(Epoch epoch, double solarFluxSfu, double ap) {
        start = OrekitData.date(epoch.utc());
        model = new NRLMSISE00(
                new Activity(solarFluxSfu, ap),
                sun,
                EarthFrame.ELLIPSOID,
                OrekitData.CONTEXT.getTimeScales().getUTC());
    }

    /** The density in kg/m3, given the position and the Sun's direction in the Earth's axes. */
    public double density(double tS, Vec3 position, Vec3 sunDirection) {
        if (position.norm() > Earth.RADIUS_M + TOP_M) {
            return 0;
        }
        sun.position = new Vector3D(
                sunDirection.times(Constants.IAU_2012_ASTRONOMICAL_UNIT).toArray());
        return model.getDensity(start.shiftedBy(tS), new Vector3D(position.toArray()), Frame.getRoot());
    }

    private static final class SunInEarthAxes implements ExtendedPositionProvider {
        private Vector3D position = Vector3D.PLUS_I;

        @Override
        public Vector3D getPosition(AbsoluteDate date, Frame frame) {
            return position;
        }

        @Override
        public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(
                FieldAbsoluteDate<T> date, Frame frame) {
            return new FieldVector3D<>(date.getField(), position);
        }
    }

    private record Activity(double solarFluxSfu, double ap) implements NRLMSISE00InputParameters {
        @Override
        public AbsoluteDate getMinDate() {
            return AbsoluteDate.PAST_INFINITY;
        }

        @Override
        public AbsoluteDate getMaxDate() {
            return AbsoluteDate.FUTURE_INFINITY;
        }

        @Override
        public double getDailyFlux(AbsoluteDate date) {
            return solarFluxSfu;
        }

        @Override
        public double getAverageFlux(AbsoluteDate date) {
            return solarFluxSfu;
        }

        @Override
        public double[] getAp(AbsoluteDate date) {
            return new double[] {ap, ap, ap, ap, ap, ap, ap};
        }
    }
}
