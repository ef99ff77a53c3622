package org.hiprig.obsw.internal.hipparcos.estimation;

import static org.hiprig.obsw.internal.hipparcos.dictionary.Cycle.SECONDS;

import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameters;

/** The filter that needs no z gyro: psi = psi1 + psi2 + psid comes from a torque model, the firings and the stars. */
public final class TwoGyroFilter extends FixedGainFilter {
    private final Parameters parameters;
    private final ZTorqueModel torque;
    private double psi1;
    private double psi2;
    private double psid;
    private double psidRate;
    /** The scan rate's offset, less the part that the torque model explains. */
    private double rateOffset;

    private double gamma;

    TwoGyroFilter(Parameters parameters, ZTorqueModel torque) {
        this.parameters = parameters;
        this.torque = torque;
    }

    @Override
    void propagateZ(double gyroZ, double coupling, int onTimeRtc) {
        double onTimeS = onTimeRtc * Cycle.RTC_S;
        double rateGained = parameters.get(Parameter.THRUSTER_Z_ARCSEC_S2) * Cycle.ARCSEC * onTimeS;
        psi1 += SECONDS * rateOffset + coupling + rateGained * (SECONDS - Math.abs(onTimeS) / 2);
        psi2 += gamma * SECONDS * SECONDS / 2;
        rateOffset += gamma * SECONDS + rateGained;
        readTorqueModel();
    }

    @Override
    void correctZ(double innovation, GainRow gain) {
        psi1 += psi2 + innovation * gain.psi;
        psi2 = 0;
        rateOffset += innovation * gain.dz;
        gamma += innovation * gain.gamma;
    }

    @Override
    void restartZ(double psi, double dz) {
        psi2 = 0;
        gamma = 0;
        split(psi, dz);
    }

    /** Follows a change of the torque model or its oscillator without a jump in psi or its rate. */
    void followTorqueModel() {
        split(psi(), dz());
    }

    private void split(double psi, double dz) {
        readTorqueModel();
        psi1 = psi - psi2 - psid;
        rateOffset = dz - psidRate;
    }

    private void readTorqueModel() {
        psid = torque.angle();
        psidRate = torque.rate();
    }

    @Override
    public Filter kind() {
        return Filter.TWO_GYRO;
    }

    @Override
    public double psi() {
        return psi1 + psi2 + psid;
    }

    @Override
    public double dz() {
        return rateOffset + psidRate;
    }

    public double psi1() {
        return psi1;
    }

    public double psi2() {
        return psi2;
    }

    public double psid() {
        return psid;
    }

    public double gamma() {
        return gamma;
    }
}
