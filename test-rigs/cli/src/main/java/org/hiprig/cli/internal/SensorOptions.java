package org.hiprig.cli.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.drivers.Protocol;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.protocols.Protocols;
import org.hiprig.hipparcos.internal.cycle.Clock;
import org.hiprig.hipparcos.internal.keys.DeviceSetup;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.scenario.internal.Span;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A protocol with its settings, for the commands that deal with one sensor. */
final class SensorOptions {
    @Option(
            names = "--protocol",
            paramLabel = "P",
            description = "stim300, kvh1750, vectornav, xsens, microstrain, line, binary, hiprig, or your own.")
    @Nullable
    String protocol;

    @Option(
            names = "--set",
            paramLabel = "SETTING=VALUE",
            description = "A setting of the protocol, such as rate_hz=500.")
    Map<String, String> settings = new LinkedHashMap<>();

    DeviceSetup setup(Device device, LinkAddress link, Protocols protocols) {
        if (protocol == null) {
            throw Place.of("--protocol")
                    .error(
                            "no protocol is given",
                            Words.suggest(
                                    "",
                                    protocols.all().stream().map(Protocol::name).toList()));
        }
        Protocol chosen = protocols.named(protocol, Place.of("--protocol"));
        return new DeviceSetup(
                device,
                link,
                chosen,
                chosen == null ? Map.of() : Protocols.checked(chosen, device, settings, Place.of("--set")));
    }

    /** A length of time from an option, where an orbit is the reference one. */
    static double seconds(String text, String option) {
        Span span = Span.of(Node.of(text, Place.of(option)), "the time");
        return span.secondsApartFromOrbits(Clock.PERIOD) + 38_400 * span.orbits();
    }
}
