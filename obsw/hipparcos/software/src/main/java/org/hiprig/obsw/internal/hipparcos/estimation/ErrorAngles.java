package org.hiprig.obsw.internal.hipparcos.estimation;

/** An estimate of phi, theta and psi, by axis, in radians. */
public interface ErrorAngles {
    double angle(int axis);

    /** That angle's mean rate over the last cycle, free of star updates. */
    double rate(int axis);
}
