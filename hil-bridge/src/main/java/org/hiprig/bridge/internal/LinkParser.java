package org.hiprig.bridge.internal;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.jspecify.annotations.Nullable;

/** Reads the text of a {@link LinkAddress}. */
record LinkParser(String text, Place place) {
    private static final int USUAL_BAUD = 921_600;
    private static final Pattern UDP =
            Pattern.compile("udp:(?:([^?]*):)?(\\d{1,5})(?:\\?peer=(\\[[^]]+]|[^:]+)(?::(\\d{1,5}))?)?");
    private static final Pattern SERIAL = Pattern.compile("serial:([^?\\x00]+)(?:\\?(.+))?");
    private static final Pattern TCP = Pattern.compile("tcp:(?:([^?]*):)?(\\d{1,5})");
    private static final List<String> SERIAL_OPTIONS = List.of("baud", "data_bits", "parity", "stop_bits", "flow");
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
            return serial(serial.group(1), serial.group(2));
        }
        Matcher tcp = TCP.matcher(text);
        if (tcp.matches()) {
            return new LinkAddress.Tcp(socket(tcp.group(1), tcp.group(2)));
        }
        Matcher file = FILE.matcher(text);
        if (file.matches()) {
            return new LinkAddress.Capture(Path.of(file.group(1)));
        }
        throw place.error(
                Words.quote(text) + " is not a link",
                "Write udp:HOST:PORT, tcp:HOST:PORT, serial:PORT?baud=N or file:PATH; or direct, udp or serial for an emulated device");
    }

    private LinkAddress serial(String port, @Nullable String query) {
        Map<String, Node> given = new LinkedHashMap<>();
        for (String option : query == null ? new String[0] : query.split("&", -1)) {
            String[] parts = option.split("=", 2);
            String name = SERIAL_OPTIONS.get(Words.choose(parts[0], SERIAL_OPTIONS, "option of a serial link", place));
            given.put(name, Node.of(parts.length > 1 ? parts[1] : "", place));
        }
        Entry options = new Entry(Node.of(given, place), "a serial link");
        return new LinkAddress.Serial(
                port,
                options.optional("baud")
                        .map(node -> node.whole("baud", 10, 99_999_999))
                        .orElse(USUAL_BAUD),
                new SerialFormat(
                        options.optional("data_bits")
                                .map(node -> node.whole("data_bits", 7, 8))
                                .orElse(8),
                        options.optional("parity")
                                .map(node -> node.choice("parity", List.of(SerialFormat.Parity.values())))
                                .orElse(SerialFormat.Parity.NONE),
                        options.optional("stop_bits")
                                .map(node -> node.whole("stop_bits", 1, 2))
                                .orElse(1),
                        options.optional("flow")
                                .map(node -> node.choice("flow", List.of(SerialFormat.Flow.values())))
                                .orElse(SerialFormat.Flow.NONE)));
    }

    /** With no host it is loopback. */
    private InetSocketAddress socket(@Nullable String host, @Nullable String port) {
        int number = port == null ? 0 : Integer.parseInt(port);
        if (number > 65_535) {
            throw place.error("there is no port " + number, "Use one up to 65535");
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
