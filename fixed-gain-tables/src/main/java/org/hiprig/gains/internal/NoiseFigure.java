package org.hiprig.gains.internal;

import java.util.List;
import java.util.Locale;

/** What a gain design needs to know. The defaults are those of the reference spacecraft. */
public enum NoiseFigure {
    ARW_X_ARCSEC_SQRT_S(0.02, "gyro angle random walk about x (P)"),
    ARW_Y_ARCSEC_SQRT_S(0.0258, "gyro angle random walk about y, as gyros 1 and 2 project it (D)"),
    ARW_Z_ARCSEC_SQRT_S(0.02, "gyro angle random walk about z (P)"),
    DRIFT_WALK_ARCSEC_S_SQRT_S(6.3e-5, "gyro drift random walk (P)"),
    RATE_NOISE_ARCSEC2_S3(2e-6, "two gyros: noise density on the scan rate, mostly from thruster errors (A)"),
    GAMMA_NOISE_ARCSEC2_S5(2e-10, "two gyros: noise density on the unmodelled z acceleration (A)"),
    STAR_INTERVAL_S(12, "mean time between reference stars, both fields together (D)"),
    STAR_POSITION_ARCSEC(0.35, "error of a star's position, each coordinate (A)"),
    BRIGHT_SHARE(0.35, "share of the reference stars that are bright (D)"),
    BRIGHT_TIMING_ARCSEC(0.02, "photon noise in a bright transit (D)"),
    FAINT_TIMING_ARCSEC(0.05, "photon noise in a faint transit (D)");

    /** The angle random walks, by axis. */
    public static final List<NoiseFigure> ARW = List.of(ARW_X_ARCSEC_SQRT_S, ARW_Y_ARCSEC_SQRT_S, ARW_Z_ARCSEC_SQRT_S);

    private final double reference;
    private final String meaning;

    NoiseFigure(double reference, String meaning) {
        this.reference = reference;
        this.meaning = meaning;
    }

    /** The name in files and options. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double reference() {
        return reference;
    }

    public String meaning() {
        return meaning;
    }
}
