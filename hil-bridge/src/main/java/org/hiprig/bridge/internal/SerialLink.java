package org.hiprig.bridge.internal;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.locks.LockSupport;

/** A serial port at 8N1 that opens itself again after it has been unplugged. */
final class SerialLink implements Link {
    private static final int READ_TIMEOUT_MS = 100;
    private static final long REOPEN_NANOS = 100_000_000;
    private static final int NO_SUCH_FILE = 2;
    private static final int BUSY = 16;
    private static final Set<Integer> BUSY_ERRORS = Set.of(11, BUSY, 35);
    private static final Set<Integer> FORBIDDEN_ERRORS = Set.of(1, 13);
    private static final boolean WINDOWS = File.separatorChar == '\\';

    private final String name;
    private final int baud;
    private final Receiver receiver;
    /** Writing has its own thread because a write blocks while the peer does not read. */
    private final BlockingQueue<byte[]> outgoing = new ArrayBlockingQueue<>(1024);

    private final Thread writer;
    private volatile SerialPort port;
    private volatile boolean closed;

    SerialLink(String name, int baud, Receiver receiver) {
        this.name = name;
        this.baud = baud;
        this.receiver = receiver;
        port = open();
        writer = Links.daemon("serial-write", this::write);
        Links.daemon("serial-read", this::read);
    }

    static List<String> ports() {
        return Arrays.stream(SerialPort.getCommPorts())
                .map(port -> "serial:" + port.getSystemPortPath() + "  " + port.getDescriptivePortName())
                .toList();
    }

    private SerialPort open() {
        // jSerialComm would try /dev/<last part> for a path that is missing, and so might open another device.
        if (!WINDOWS && !Files.exists(Path.of(name))) {
            throw missing();
        }
        SerialPort opened;
        try {
            opened = SerialPort.getCommPort(
                    WINDOWS ? name : Path.of(name).toRealPath().toString());
        } catch (SerialPortInvalidPortException | IOException e) {
            throw missing();
        }
        opened.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        opened.setComPortTimeouts(
                SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, READ_TIMEOUT_MS, 0);
        if (!opened.openPort(0)) {
            // For a port that this same process holds, jSerialComm claims that it does not exist.
            throw refused(
                    "serial:" + name,
                    opened.getLastErrorCode() == NO_SUCH_FILE && Files.exists(Path.of(name))
                            ? BUSY
                            : opened.getLastErrorCode());
        }
        return opened;
    }

    private LinkException missing() {
        return new LinkException(
                "serial:" + name, "no such port", "Plug the adapter in; 'hiprig probe' lists the ports");
    }

    static LinkException refused(String link, int errno) {
        if (FORBIDDEN_ERRORS.contains(errno)) {
            return new LinkException(
                    link, "permission denied", "Join the port's group (often dialout) and log in again");
        }
        return BUSY_ERRORS.contains(errno)
                ? new LinkException(link, "the port is busy", "Close the program that has it open")
                : new LinkException(
                        link,
                        "cannot be opened (error " + errno + ")",
                        "Check that it is a free serial port that can do this baud rate");
    }

    private void read() {
        byte[] buffer = new byte[16_384];
        while (!closed) {
            int count = port.readBytes(buffer, buffer.length);
            if (count > 0) {
                receiver.received(Arrays.copyOf(buffer, count), System.nanoTime());
            } else if (count < 0 && !closed) {
                receiver.connection(false);
                port.closePort();
                reopen();
            }
        }
        port.closePort();
    }

    private void reopen() {
        while (!closed) {
            try {
                port = open();
                receiver.connection(true);
                return;
            } catch (LinkException stillGone) {
                LockSupport.parkNanos(REOPEN_NANOS);
            }
        }
    }

    private void write() {
        try {
            while (!closed) {
                byte[] bytes = outgoing.take();
                port.writeBytes(bytes, bytes.length);
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void send(byte[] bytes) {
        outgoing.offer(bytes);
    }

    @Override
    public void close() {
        closed = true;
        writer.interrupt();
        port.closePort();
    }
}
