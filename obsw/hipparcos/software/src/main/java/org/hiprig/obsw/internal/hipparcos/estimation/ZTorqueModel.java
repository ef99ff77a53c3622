package org.hiprig.obsw.internal.hipparcos.estimation;

/** The swing about z that solar pressure causes at three times the spin: psid = Ad cos 3Wt + Bd sin 3Wt. */
final class ZTorqueModel {
    private final Oscillator oscillator;
    private double ad;
    private double bd;

    ZTorqueModel(Oscillator oscillator) {
        this.oscillator = oscillator;
    }

    void set(double cosineAmplitude, double sineAmplitude) {
        ad = cosineAmplitude;
        bd = sineAmplitude;
    }

    double angle() {
        return ad * oscillator.cosTriple() + bd * oscillator.sinTriple();
    }

    double acceleration() {
        return -9 * Oscillator.RATE * Oscillator.RATE * angle();
    }

    double rate() {
        return 3 * Oscillator.RATE * (bd * oscillator.cosTriple() - ad * oscillator.sinTriple());
    }
}
