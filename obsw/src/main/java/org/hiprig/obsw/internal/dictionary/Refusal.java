package org.hiprig.obsw.internal.dictionary;

/** Why a telecommand was refused. */
public enum Refusal {
    NONE(""),
    BAD_LENGTH("its length does not fit its header or its opcode"),
    BAD_CRC("its CRC is wrong"),
    NOT_A_TELECOMMAND("its header is not that of a telecommand for this software"),
    UNKNOWN_OPCODE("its opcode is unknown"),
    OUT_OF_RANGE("a value is out of range"),
    TOO_LATE("its execution cycle has passed"),
    QUEUE_FULL("the time-tag queue is full"),
    FILTER_NOT_RUNNING("that filter is neither in control nor monitoring"),
    MONITOR_IN_CONTROL("one filter cannot both control and monitor"),
    NEEDS_TWO_TRANSVERSE_GYROS("at least two of gyros 1, 2 and 3 must be selected"),
    NEEDS_Z_GYRO("the three-gyro filter cannot control without gyro 4 or 5"),
    STAR_FILE_FULL("the star file is full"),
    STARS_OUT_OF_ORDER("its stars are not in time order after those on board"),
    Z_INHIBITED("z firings are inhibited"),
    THRUSTER_BUSY("that axis is still carrying out a commanded firing"),
    ON_TIME_TOO_SHORT("the on-time is under the shortest allowed"),
    SPY_DUMPING("the spy store is being dumped"),
    NOT_WAITING("no such command is waiting"),
    NO_PATCH_LOADING("no patch is being loaded"),
    PIECE_OUT_OF_ORDER("the piece is not the next one; the load is abandoned"),
    PATCH_DAMAGED("the patch is cut short or its CRC is wrong; the load is abandoned"),
    PATCH_UNFIT("the patch holds a setting or code that cannot be used; the load is abandoned"),
    PATCH_NOT_VERIFIED("no patch with that CRC has been verified"),
    PATCH_RUNNING("a patch is running; roll it back first"),
    NO_PATCH_RUNNING("no patch is running");

    private final String reason;

    Refusal(String reason) {
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
