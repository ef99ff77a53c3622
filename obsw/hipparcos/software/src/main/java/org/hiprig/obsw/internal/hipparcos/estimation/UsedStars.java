package org.hiprig.obsw.internal.hipparcos.estimation;

import java.util.Objects;
import org.hiprig.obsw.internal.hipparcos.Firing;
import org.hiprig.obsw.internal.hipparcos.dictionary.Slit;
import org.hiprig.obsw.internal.hipparcos.dictionary.ViewField;

/** Some of a cycle's transits, each paired with a star, as measurements of the true error angles. */
public final class UsedStars {
    private final double[] measured;
    private final double[][] sensitivity;
    private int count;

    UsedStars(int capacity) {
        measured = new double[capacity];
        sensitivity = new double[capacity][Firing.AXES];
    }

    void clear() {
        count = 0;
    }

    /** Takes the filter as it was before the correction. */
    void add(OnBoardFilter filter, double innovation, ViewField field, Slit slit) {
        if (count < measured.length) {
            double[] row = sensitivity[count];
            row[Firing.X] = slit.slope() * field.sinAzimuth();
            row[Firing.Y] = -slit.slope() * field.cosAzimuth();
            row[Firing.Z] = 1;
            measured[count++] =
                    innovation + row[Firing.X] * filter.phi() + row[Firing.Y] * filter.theta() + filter.psi();
        }
    }

    public int count() {
        return count;
    }

    public double measured(int star) {
        return measured[Objects.checkIndex(star, count)];
    }

    public double sensitivity(int star, int axis) {
        return sensitivity[Objects.checkIndex(star, count)][axis];
    }
}
