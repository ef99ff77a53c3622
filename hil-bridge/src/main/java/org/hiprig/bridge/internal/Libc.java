package org.hiprig.bridge.internal;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;

/** The C library calls that a pseudo-terminal needs. */
final class Libc {
    static final int O_RDWR = 2;
    static final int O_NOCTTY = Platform.isMac() ? 0x20000 : 0x100;
    static final int O_NONBLOCK = Platform.isMac() ? 0x4 : 0x800;
    static final int POLLIN = 1;
    static final int TCIFLUSH = Platform.isMac() ? 1 : 0;

    static {
        Native.register(Libc.class, Platform.C_LIBRARY_NAME);
    }

    private Libc() {}

    static native int open(String path, int flags);

    static native int close(int descriptor);

    static native int grantpt(int descriptor);

    static native int unlockpt(int descriptor);

    static native String ptsname(int descriptor);

    static native int tcgetattr(int descriptor, byte[] termios);

    static native int tcflush(int descriptor, int queue);

    static native void cfmakeraw(byte[] termios);

    static native int tcsetattr(int descriptor, int when, byte[] termios);

    /** {@code pollfd} is the descriptor, then the wanted events in the low half of the second word. */
    static native int poll(int[] pollfd, NativeLong count, int timeoutMs);

    static native NativeLong read(int descriptor, byte[] into, NativeLong count);

    static native NativeLong write(int descriptor, byte[] from, NativeLong count);
}
