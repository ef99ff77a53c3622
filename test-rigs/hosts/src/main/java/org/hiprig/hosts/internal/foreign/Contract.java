package org.hiprig.hosts.internal.foreign;

/** The numbers of the contract with flight software. Programs are built against them, so none may change. */
public final class Contract {
    /** It fits one datagram. */
    public static final int MAX_REQUEST_BYTES = 60_000;

    public static final int MAX_ANSWER_BYTES = 32_768;
    public static final int ANSWER_HEAD_BYTES = 10;
    public static final int SYNC = 0x1ACFFC1D;
    public static final int FRAME_REQUEST = 0x1910;
    public static final int FRAME_ANSWER = 0x0910;
    public static final int FRAME_END = 0x1911;

    /** A whole cycle. */
    static final int MAX_ON_TIME_RTC = 80;

    static final int MAX_ITEMS = 500;

    private Contract() {}
}
