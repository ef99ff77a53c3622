package org.hiprig.hosts.internal;

import org.hiprig.vehicle.internal.software.SoftwareFailure;

/** The numbers of the contract with flight software. Programs are built against them, so none may change. */
public final class Contract {
    /** It fits one datagram. */
    public static final int MAX_REQUEST_BYTES = 60_000;

    public static final int MAX_ANSWER_BYTES = 32_768;

    public static final int SYNC = 0x1ACFFC1D;
    public static final int FRAME_REQUEST = 0x1910;
    public static final int FRAME_ANSWER = 0x0910;
    public static final int FRAME_END = 0x1911;

    private Contract() {}

    /** Refuses an answer's length that no answer can have. */
    static int checked(int answerBytes) throws SoftwareFailure {
        if (answerBytes < 0 || answerBytes > MAX_ANSWER_BYTES) {
            throw new SoftwareFailure("its answer has " + Integer.toUnsignedString(answerBytes)
                    + " bytes, and may have at most " + MAX_ANSWER_BYTES);
        }
        return answerBytes;
    }
}
