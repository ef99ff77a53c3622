package org.hiprig.obsw.internal.hipparcos.estimation;

import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;

/** The nominal filter: a z gyro carries psi, and the stars correct it and its drift. */
final class ThreeGyroFilter extends FixedGainFilter {
    private double psi;
    private double drift;

    @Override
    void propagateZ(double gyroZ, double coupling, int onTimeRtc) {
        psi += gyroZ - Cycle.SCAN_RATE * Cycle.SECONDS - Cycle.SECONDS * drift + coupling;
    }

    @Override
    void correctZ(double innovation, GainRow gain) {
        psi += innovation * gain.psi;
        drift += innovation * gain.dz;
    }

    @Override
    void restartZ(double newPsi, double dz) {
        psi = newPsi;
        drift = dz;
    }

    @Override
    public Filter kind() {
        return Filter.THREE_GYRO;
    }

    @Override
    public double psi() {
        return psi;
    }

    @Override
    public double dz() {
        return drift;
    }
}
