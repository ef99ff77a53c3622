package org.hiprig.bridge.internal;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A serial port. It is opened again only while its name leads to the same device. */
final class SerialDevice implements Port {
    private static final int READ_TIMEOUT_MS = 100;
    private static final int NO_SUCH_FILE = 2;
    private static final int BUSY = 16;
    private static final Set<Integer> BUSY_ERRORS = Set.of(11, BUSY, 35);
    private static final Set<Integer> FORBIDDEN_ERRORS = Set.of(1, 13);

    /** Windows gives ERROR_ACCESS_DENIED or ERROR_SHARING_VIOLATION for a port that another program holds. */
    private static final Set<Integer> WINDOWS_BUSY_ERRORS = Set.of(5, 32);

    private static final Set<Integer> WINDOWS_MISSING_ERRORS = Set.of(2, 3);
    private static final boolean WINDOWS = File.separatorChar == '\\';

    /** Above this, macOS needs a call that its pseudo-terminals refuse. */
    private static final int MAC_FASTEST_STANDARD_BAUD = 230_400;

    private static final Pattern PSEUDO_TERMINAL = Pattern.compile("/dev/(pts/|ttys)\\d+");

    private final LinkAddress.Serial address;
    private volatile @Nullable SerialPort port;
    private @Nullable Identity last;

    /**
     * What a name leads to.
     *
     * @param mark for a pseudo-terminal, when its symbolic link was made; for an adapter, its maker, product and serial number
     */
    record Identity(boolean pseudo, String mark) {
        /** A pseudo-terminal's number goes to whoever asks next, so only a link that was made anew can vouch for one. */
        Optional<String> objectionTo(Identity now) {
            if (pseudo && now.pseudo) {
                return mark.equals(now.mark)
                        ? Optional.of("that number now belongs to another program's terminal, and is left alone")
                        : Optional.empty();
            }
            return equals(now) ? Optional.empty() : Optional.of("another device now has that name, and is left alone");
        }
    }

    SerialDevice(LinkAddress.Serial address) {
        this.address = address;
    }

    static List<String> ports() {
        return Arrays.stream(SerialPort.getCommPorts())
                .map(port -> "serial:" + port.getSystemPortPath() + "  " + port.getDescriptivePortName())
                .toList();
    }

    @Override
    public void open() {
        SerialPort opened;
        Identity found;
        try {
            // jSerialComm would try /dev/<last part> for a path that is missing, and so might open another device.
            String path = WINDOWS
                    ? address.port()
                    : Path.of(address.port()).toRealPath().toString();
            found = identify(path);
            Optional<String> objection = last == null ? Optional.empty() : last.objectionTo(found);
            if (objection.isPresent()) {
                throw new LinkException.OtherDevice(address, objection.get());
            }
            opened = SerialPort.getCommPort(path);
        } catch (SerialPortInvalidPortException | IOException e) {
            throw missing(address);
        }
        (found.pseudo ? address.format().onPseudoTerminal() : address.format())
                .applyTo(opened, baud(address.baud(), found.pseudo, System.getProperty("os.name", "")));
        opened.setComPortTimeouts(
                SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, READ_TIMEOUT_MS, 0);
        if (!opened.openPort(0)) {
            // For a port that this same process holds, jSerialComm claims that it does not exist.
            int code = opened.getLastErrorCode();
            throw refused(
                    address,
                    !WINDOWS && code == NO_SUCH_FILE && Files.exists(Path.of(address.port())) ? BUSY : code,
                    WINDOWS);
        }
        // What waited in the port was measured at some unknown time.
        opened.flushIOBuffers();
        last = found;
        port = opened;
    }

    static int baud(int asked, boolean pseudo, String system) {
        return pseudo && system.startsWith("Mac") ? Math.min(asked, MAC_FASTEST_STANDARD_BAUD) : asked;
    }

    private Identity identify(String path) throws IOException {
        if (PSEUDO_TERMINAL.matcher(path).matches()) {
            BasicFileAttributes name =
                    Files.readAttributes(Path.of(address.port()), BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            return new Identity(true, name.isSymbolicLink() ? name.fileKey() + " " + name.lastModifiedTime() : "");
        }
        return new Identity(
                false,
                Arrays.stream(SerialPort.getCommPorts())
                        .filter(port -> port.getSystemPortPath().equals(path)
                                || port.getSystemPortName().equalsIgnoreCase(path))
                        .map(port -> port.getVendorID() + " " + port.getProductID() + " " + port.getSerialNumber())
                        .findFirst()
                        .orElse(""));
    }

    private static LinkException missing(Object link) {
        return new LinkException(link, "no such port", "Plug the adapter in; 'hiprig probe' lists the ports");
    }

    /** {@code code} is errno, or on Windows what GetLastError gave. */
    static LinkException refused(Object link, int code, boolean windows) {
        if (windows && WINDOWS_MISSING_ERRORS.contains(code)) {
            return missing(link);
        }
        if (!windows && FORBIDDEN_ERRORS.contains(code)) {
            return new LinkException(
                    link, "permission denied", "Join the port's group (often dialout) and log in again");
        }
        return (windows ? WINDOWS_BUSY_ERRORS : BUSY_ERRORS).contains(code)
                ? new LinkException(link, "the port is busy", "Close the program that has it open")
                : new LinkException(
                        link,
                        "cannot be opened (error " + code + ")",
                        "Check that it is a free serial port that can do this baud rate");
    }

    @Override
    public int read(byte[] buffer) {
        return Objects.requireNonNull(port).readBytes(buffer, buffer.length);
    }

    @Override
    public void write(byte[] bytes) {
        Objects.requireNonNull(port).writeBytes(bytes, bytes.length);
    }

    @Override
    public void close() {
        Objects.requireNonNull(port).closePort();
    }
}
