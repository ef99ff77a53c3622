package org.hiprig.drivers.internal.protocols;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.hiprig.drivers.Protocol;
import org.hiprig.drivers.internal.Device;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.jspecify.annotations.Nullable;

/** The streaming protocols on offer: the built-in ones, and those in a user's jars or on the class path. */
public final class Protocols {
    /** The name of the polled protocol, which is not one of these. */
    public static final String POLLED = "hiprig";

    private final List<Protocol> all = new ArrayList<>(List.of(
            new Stim300(),
            new Kvh1750(),
            new VectorNav(),
            new Xsens(),
            new MicroStrain(),
            new LineProtocol(),
            new BinaryProtocol()));

    /** Code from these jars runs with the user's own rights. */
    public Protocols(List<Path> jars, Place namedAt) {
        try {
            URL[] urls = new URL[jars.size()];
            for (int i = 0; i < urls.length; i++) {
                if (!Files.exists(jars.get(i))) {
                    throw namedAt.error("there is no jar " + jars.get(i), "Check the path");
                }
                urls[i] = jars.get(i).toUri().toURL();
            }
            // A user's protocol keeps its name when a later release brings one that is called the same.
            for (Protocol own :
                    ServiceLoader.load(Protocol.class, new URLClassLoader(urls, Protocol.class.getClassLoader()))) {
                all.removeIf(other -> other.name().equalsIgnoreCase(own.name()));
                all.add(own);
            }
        } catch (MalformedURLException | ServiceConfigurationError | LinkageError e) {
            throw namedAt.error(
                    "a protocol cannot be loaded (" + e.getMessage() + ")",
                    "Build it for Java 17, and check its name in META-INF/services/" + Protocol.class.getName());
        }
    }

    public List<Protocol> all() {
        return all;
    }

    /** Null for the polled protocol. */
    public @Nullable Protocol named(String name, Place place) {
        List<String> names = Stream.concat(all.stream().map(Protocol::name), Stream.of(POLLED))
                .toList();
        int index = Words.choose(name, names, "protocol", place);
        return index < all.size() ? all.get(index) : null;
    }

    /** The settings as a protocol is given them, once it has accepted them. */
    public static Map<String, String> checked(
            Protocol protocol, Device device, Map<String, String> given, Place place) {
        Map<String, String> settings = new LinkedHashMap<>(given);
        settings.put("device", device.key());
        try {
            protocol.decoder(settings);
        } catch (IllegalArgumentException e) {
            String[] parts = String.valueOf(e.getMessage()).split("\\. ", 2);
            throw place.error(
                    "protocol " + protocol.name() + ": " + parts[0],
                    parts.length > 1 ? parts[1] : "Change the settings");
        }
        return Collections.unmodifiableMap(settings);
    }
}
