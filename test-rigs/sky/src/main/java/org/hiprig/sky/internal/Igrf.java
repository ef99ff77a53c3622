package org.hiprig.sky.internal;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hiprig.input.internal.TextFile;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.frames.Frame;
import org.orekit.models.earth.GeoMagneticField;
import org.orekit.time.AbsoluteDate;

/** The Earth's main field at one date by IGRF-14, to degree 13. Orekit sums the series. */
public final class Igrf {
    public static final int FIRST_YEAR = 1900;
    public static final int LAST_YEAR = 2030;
    private static final int DEGREE = 13;
    private static final int YEARS_APART = 5;

    private static final List<double[]> MODELS = Objects.requireNonNull(TextFile.resource(Igrf.class, "igrf14.txt"))
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> Stream.of(line.split(" "))
                    .skip(1)
                    .mapToDouble(Double::parseDouble)
                    .toArray())
            .toList();

    private final Series series;

    private static final class Series extends GeoMagneticField {
        Series(double year) {
            super("IGRF-14", year, DEGREE, 0, FIRST_YEAR, LAST_YEAR);
            double[] coefficients = coefficientsNt(year, DEGREE);
            int next = 0;
            for (int n = 1; n <= DEGREE; n++) {
                for (int m = 0; m <= n; m++, next += 2) {
                    setMainFieldCoefficients(n, m, coefficients[next], coefficients[next + 1]);
                }
            }
        }
    }

    public Igrf(double year) {
        series = new Series(year);
    }

    /** The Gauss coefficients g and h for each order from 0, for each degree from 1 to the given one. */
    public static double[] coefficientsNt(double year, int degree) {
        double place = (year - FIRST_YEAR) / YEARS_APART;
        int model = Math.max(0, Math.min(MODELS.size() - 2, (int) place));
        double[] before = MODELS.get(model);
        double[] after = MODELS.get(model + 1);
        return IntStream.range(0, degree * (degree + 3))
                .mapToDouble(i -> before[i] + (place - model) * (after[i] - before[i]))
                .toArray();
    }

    /** The field in tesla at a position, both in the Earth's axes. */
    public Vec3 field(Vec3 position) {
        GeodeticPoint place = EarthFrame.ELLIPSOID.transform(
                new Vector3D(position.toArray()), Frame.getRoot(), AbsoluteDate.J2000_EPOCH);
        Vector3D local = series.calculateField(place.getLatitude(), place.getLongitude(), place.getAltitude())
                .getFieldVector();
        return Vec3.of(place.getNorth().toArray())
                .times(local.getX())
                .plus(local.getY(), Vec3.of(place.getEast().toArray()))
                .plus(local.getZ(), Vec3.of(place.getNadir().toArray()));
    }
}
