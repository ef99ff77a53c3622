package org.hiprig.obsw.internal.hipparcos.dictionary;

import java.util.List;
import org.hiprig.obsw.internal.contract.Coded;

/** What the flight software reports when it happens. In a text, {@code {}} stands for the event's value. */
public enum FlightEvent implements Coded {
    COMMAND_QUEUED(0, false, "telecommand {} waits for its cycle"),
    COMMAND_EXECUTED(1, false, "telecommand {} executed"),
    COMMAND_REFUSED(2, true, "telecommand {} refused"),
    Z_LIMIT_REACHED(3, true, "a z on-time sum passed its limit at {} rtc; z firings are inhibited"),
    ON_TIME_SUMS_RESET(4, false, "z on-time sums reset; +z less -z was {} rtc"),
    GYRO_MISSING(5, true, "no sample from gyro {}; coasting at its last rate"),
    GYRO_BACK(6, false, "gyro {} is back"),
    SPY_FULL(7, true, "the spy store is full after {} records"),
    SPY_DUMPED(8, false, "{} spy records dumped"),
    PATCH_VERIFIED(9, false, "a patch of {} bytes is loaded and verified"),
    PATCH_MONITORING(10, false, "the patch of {} bytes runs as monitor"),
    PATCH_ACTIVE(11, false, "the patch of {} bytes is in force"),
    PATCH_ROLLED_BACK(12, false, "the patch of {} bytes is rolled back"),
    PATCH_CODE_THREW(13, true, "the code in slot {} (1 estimator, 2 controller) threw or timed out, and is dropped"),
    PATCH_CODE_NAN(14, true, "the code in slot {} (1 estimator, 2 controller) gave NaN or infinity, and is dropped"),
    TRACKER_START(15, true, "after {} refused readings the gyroless filter starts again from the star tracker"),
    RESTARTED_FROM_MONITOR(
            16, false, "the filter in control was {} arcsec from the gyroless monitor, and restarts from it"),
    PATCH_LAYER_FAILED(17, true, "the dropped code is that of patch {}, counted from the first; the others run on"),
    PATCH_GAVE_UP(18, true, "patch {} is unsure of the attitude and has given up; z firings are inhibited"),
    PATCH_LOCK(19, false, "patch {} has found its stars again");

    /** In the order of their codes. */
    public static final List<FlightEvent> ALL = Coded.byCode(values());

    private final int code;
    private final boolean warning;
    private final String text;

    FlightEvent(int code, boolean warning, String text) {
        this.code = code;
        this.warning = warning;
        this.text = text;
    }

    public boolean isWarning() {
        return warning;
    }

    public String text() {
        return text;
    }

    @Override
    public int code() {
        return code;
    }
}
