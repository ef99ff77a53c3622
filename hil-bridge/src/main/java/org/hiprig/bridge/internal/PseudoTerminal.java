package org.hiprig.bridge.internal;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;

/** The far end of a serial cable that exists only in the kernel. Programs open {@link #port} as any serial port. */
public final class PseudoTerminal implements Link {
    private static final int POLL_MS = 20;
    /** Larger than any system's struct termios. */
    private static final int TERMIOS_BYTES = 256;

    private static final long FULL_PAUSE_NANOS = 200_000;
    private static final int FULL_PAUSES = 250;

    private final int master;
    /** Held open so that the master neither hangs up nor echoes while no program has the port. */
    private final int slave;

    private final String port;
    private final Thread reader;
    private volatile boolean closed;

    PseudoTerminal(Receiver receiver) {
        if (Platform.isWindows()) {
            throw new LinkException(
                    "serial", "Windows has no pseudo-terminals", "Use the udp link, or name a real port");
        }
        master = Libc.open("/dev/ptmx", Libc.O_RDWR | Libc.O_NOCTTY | Libc.O_NONBLOCK);
        if (master < 0 || Libc.grantpt(master) != 0 || Libc.unlockpt(master) != 0) {
            throw new LinkException(
                    "serial",
                    "cannot make a pseudo-terminal (error " + Native.getLastError() + ")",
                    "Check that /dev/pts is mounted");
        }
        port = Libc.ptsname(master);
        slave = Libc.open(port, Libc.O_RDWR | Libc.O_NOCTTY);
        byte[] termios = new byte[TERMIOS_BYTES];
        Libc.tcgetattr(slave, termios);
        Libc.cfmakeraw(termios);
        Libc.tcsetattr(slave, 0, termios);
        reader = Links.daemon("pty-read", () -> read(receiver));
    }

    /** Whether this system has them. */
    public static boolean isAvailable() {
        return !Platform.isWindows() && Files.isWritable(Path.of("/dev/ptmx"));
    }

    /** The path of the port, such as /dev/pts/3. */
    public String port() {
        return port;
    }

    @Override
    public String address() {
        return "serial:" + port;
    }

    private void read(Receiver receiver) {
        byte[] buffer = new byte[4096];
        while (!closed) {
            if (Libc.poll(new int[] {master, Libc.POLLIN}, new NativeLong(1), POLL_MS) > 0) {
                int count =
                        Libc.read(master, buffer, new NativeLong(buffer.length)).intValue();
                if (count > 0) {
                    receiver.received(Arrays.copyOf(buffer, count), System.nanoTime());
                }
            }
        }
    }

    /** Waits a little for a reader that is only slow. If there is none, the oldest bytes go, as on a real line. */
    @Override
    public void send(byte[] bytes) {
        byte[] rest = bytes;
        for (int pauses = 0; !closed; ) {
            int written = Libc.write(master, rest, new NativeLong(rest.length)).intValue();
            if (written == rest.length) {

                return;
            }
            if (written > 0) {
                rest = Arrays.copyOfRange(rest, written, rest.length);
                pauses = 0;
            } else if (pauses > FULL_PAUSES) {
                return;
            } else if (++pauses == FULL_PAUSES) {
                Libc.tcflush(slave, Libc.TCIFLUSH);
            } else {
                LockSupport.parkNanos(FULL_PAUSE_NANOS);
            }
        }
    }

    /** Pulls the cable. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            reader.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Libc.close(slave);
        Libc.close(master);
    }
}
