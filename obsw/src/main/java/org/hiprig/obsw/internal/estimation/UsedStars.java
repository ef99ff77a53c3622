package org.hiprig.obsw.internal.estimation;

import java.util.Objects;
import org.hiprig.obsw.internal.dictionary.Slit;
import org.hiprig.obsw.internal.dictionary.ViewField;
import org.hiprig.obsw.internal.thrusters.Firing;

/** The transits that corrected the filter in control in this cycle, as measurements of the true error angles. */
public final class UsedStars {
    private static final int CAPACITY = 32;

    private final double[] measured = new double[CAPACITY];
    private final double[][] sensitivity = new double[CAPACITY][Firing.AXES];
    private int count;

    void clear() {
        count = 0;
    }

    /** Takes the filter as it was before the correction. */
    void add(OnBoardFilter filter, double innovation, ViewField field, Slit slit) {
        if (count < CAPACITY) {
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
