package org.hiprig.obsw.internal.hipparcos.estimation;

/** The correction of each state for a unit of innovation, for one class of transit. */
public final class GainRow {
    double phi;
    double theta;
    double psi;
    double dx;
    double dy;
    double dz;
    double gamma;

    public void copy(GainRow other) {
        set(other.phi, other.theta, other.psi, other.dx, other.dy, other.dz, other.gamma);
    }

    public void set(double kPhi, double kTheta, double kPsi, double kDx, double kDy, double kDz, double kGamma) {
        phi = kPhi;
        theta = kTheta;
        psi = kPsi;
        dx = kDx;
        dy = kDy;
        dz = kDz;
        gamma = kGamma;
    }
}
