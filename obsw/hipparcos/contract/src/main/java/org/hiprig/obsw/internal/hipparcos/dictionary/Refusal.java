package org.hiprig.obsw.internal.hipparcos.dictionary;

import java.util.List;
import org.hiprig.obsw.internal.contract.Coded;

/** Why a telecommand was refused. */
public enum Refusal implements Coded {
    NONE(0, ""),
    BAD_LENGTH(1, "its length does not fit its header or its opcode"),
    BAD_CRC(2, "its CRC is wrong"),
    NOT_A_TELECOMMAND(3, "its header is not that of a telecommand for this software"),
    UNKNOWN_OPCODE(4, "its opcode is unknown"),
    OUT_OF_RANGE(5, "a value is out of range"),
    TOO_LATE(6, "its execution cycle has passed"),
    QUEUE_FULL(7, "the time-tag queue is full"),
    FILTER_NOT_RUNNING(8, "that filter is neither in control nor monitoring"),
    MONITOR_IN_CONTROL(9, "one filter cannot both control and monitor"),
    NEEDS_TWO_TRANSVERSE_GYROS(10, "at least two of gyros 1, 2 and 3 must be selected"),
    NEEDS_Z_GYRO(11, "the three-gyro filter cannot control without gyro 4 or 5"),
    STAR_FILE_FULL(12, "the star file is full"),
    STARS_OUT_OF_ORDER(13, "its stars are not in time order after those on board"),
    Z_INHIBITED(14, "z firings are inhibited"),
    THRUSTER_BUSY(15, "that axis is still carrying out a commanded firing"),
    ON_TIME_TOO_SHORT(16, "the on-time is under the shortest allowed"),
    SPY_DUMPING(17, "the spy store is being dumped"),
    NOT_WAITING(18, "no such command is waiting"),
    NO_PATCH_LOADING(19, "no patch is being loaded"),
    PIECE_OUT_OF_ORDER(20, "the piece is not the next one; the load is abandoned"),
    PATCH_DAMAGED(21, "the patch is cut short or its CRC is wrong; the load is abandoned"),
    PATCH_UNFIT(22, "the patch holds a setting or code that cannot be used; the load is abandoned"),
    PATCH_NOT_VERIFIED(23, "no patch with that CRC has been verified"),
    PATCH_RUNNING(24, "a patch is running, and model revision 1 takes only one; roll it back first"),
    NO_PATCH_RUNNING(25, "no patch is running"),
    NO_ROOM_FOR_PATCH(26, "the patches together would not fit the spare memory"),
    TOO_MANY_PATCHES(27, Memory.MOST_PATCHES + " patches are running, which is the most; roll one back first"),
    PATCH_STILL_MONITORING(28, "the last patch only monitors; activate it or roll it back first"),
    NOT_IMPLEMENTED(29, "this flight software does not implement it");

    /** In the order of their codes. */
    public static final List<Refusal> ALL = Coded.byCode(values());

    private final int code;
    private final String reason;

    Refusal(int code, String reason) {
        this.code = code;
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }

    @Override
    public int code() {
        return code;
    }
}
