package org.hiprig.bridge.internal;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.jspecify.annotations.Nullable;

/** Reads the text of a {@link LinkAddress}. */
record LinkParser(String text, Place place) {
    private static final int USUAL_BAUD = 921_600;
    private static final Pattern UDP =
            Pattern.compile("udp:(?:([^?]*):)?(\\d{1,5})(?:\\?peer=(\\[[^]]+]|[^:]+)(?::(\\d{1,5}))?)?");
    private static final Pattern SERIAL = Pattern.compile("serial:([^?\\x00]+)(?:\\?baud=([1-9]\\d{1,7}))?");
    private static final Pattern FILE = Pattern.compile("file:([^\\x00]+)");

    LinkAddress parse() {
        for (Transport transport : Transport.values()) {
            if (transport.name().equalsIgnoreCase(text)) {
                return new LinkAddress.Emulated(transport);
            }
        }
        Matcher udp = UDP.matcher(text);
        if (udp.matches()) {
            return new LinkAddress.Udp(
                    socket(udp.group(1), udp.group(2)),
                    udp.group(3) == null ? null : socket(udp.group(3), udp.group(4)));
        }
        Matcher serial = SERIAL.matcher(text);
        if (serial.matches()) {
            return new LinkAddress.Serial(
                    serial.group(1), serial.group(2) == null ? USUAL_BAUD : Integer.parseInt(serial.group(2)));
        }
        Matcher file = FILE.matcher(text);
        if (file.matches()) {
            return new LinkAddress.Capture(Path.of(file.group(1)));
        }
        throw place.error(
                Words.quote(text) + " is not a link",
                "Write udp:HOST:PORT, serial:PORT?baud=N or file:PATH; or direct, udp or serial for an emulated device");
    }

    /** With no host it is loopback. */
    private InetSocketAddress socket(@Nullable String host, @Nullable String port) {
        int number = port == null ? 0 : Integer.parseInt(port);
        if (number > 65_535) {
            throw place.error("there is no UDP port " + number, "Use one up to 65535");
        }
        InetSocketAddress address = new InetSocketAddress(host == null || host.isEmpty() ? "127.0.0.1" : host, number);
        if (address.isUnresolved()) {
            throw place.error(
                    "the host " + Words.quote(address.getHostString()) + " is not known",
                    "Check the name, or give its IP address");
        }
        return address;
    }
}
