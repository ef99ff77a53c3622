package org.hiprig.obsw.internal.dictionary;

/** What the flight software reports when it happens. In a text, {@code {}} stands for the event's value. */
public enum FlightEvent {
    COMMAND_QUEUED(false, "telecommand {} waits for its cycle"),
    COMMAND_EXECUTED(false, "telecommand {} executed"),
    COMMAND_REFUSED(true, "telecommand {} refused"),
    Z_LIMIT_REACHED(true, "a z on-time sum passed its limit at {} rtc; z firings are inhibited"),
    ON_TIME_SUMS_RESET(false, "z on-time sums reset; +z less -z was {} rtc"),
    GYRO_MISSING(true, "no sample from gyro {}; coasting at its last rate"),
    GYRO_BACK(false, "gyro {} is back"),
    SPY_FULL(true, "the spy store is full after {} records"),
    SPY_DUMPED(false, "{} spy records dumped"),
    PATCH_VERIFIED(false, "a patch of {} bytes is loaded and verified"),
    PATCH_MONITORING(false, "the patch of {} bytes runs as monitor"),
    PATCH_ACTIVE(false, "the patch of {} bytes is in force"),
    PATCH_ROLLED_BACK(false, "the patch of {} bytes is rolled back"),
    PATCH_CODE_THREW(true, "the code in slot {} (1 estimator, 2 controller) threw or timed out, and is dropped"),
    PATCH_CODE_NAN(true, "the code in slot {} (1 estimator, 2 controller) gave NaN or infinity, and is dropped"),
    TRACKER_START(true, "after {} refused readings the gyroless filter starts again from the star tracker"),
    RESTARTED_FROM_MONITOR(
            false, "the filter in control was {} arcsec from the gyroless monitor, and restarts from it");

    private final boolean warning;
    private final String text;

    FlightEvent(boolean warning, String text) {
        this.warning = warning;
        this.text = text;
    }

    public boolean isWarning() {
        return warning;
    }

    public String text() {
        return text;
    }
}
