package org.hiprig.cli.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hiprig.bridge.internal.Inbox;
import org.hiprig.bridge.internal.Link;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.bridge.internal.Links;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.bridge.internal.Pacer;
import org.hiprig.bridge.internal.Receiver;
import org.hiprig.bridge.internal.Transport;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.protocols.Protocols;
import org.hiprig.hipparcos.internal.keys.DeviceKeys;
import org.hiprig.hipparcos.internal.keys.DeviceSetup;
import org.hiprig.hipparcos.internal.keys.GyroKeys;
import org.hiprig.hipparcos.internal.keys.HipparcosKeys;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.probe.internal.EmulatedGyroAtRest;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hiprig emulate}. */
@Command(
        name = "emulate",
        sortOptions = false,
        description =
                "Stands in for a gyro that lies on a desk, so that a bench can be rehearsed. It first prints the link to use.")
final class EmulateCommand extends Subcommand {
    @Mixin
    SensorOptions sensor = new SensorOptions();

    @Option(
            names = "--to",
            paramLabel = "LINK",
            description =
                    "udp:HOST:PORT, serial:PORT?baud=N, tcp:HOST:PORT to serve on, or file:PATH for a new capture. Default: a new pseudo-terminal.")
    String to = "serial";

    @Option(names = "--duration", paramLabel = "TIME", description = "Default: until stopped, or 10m for a capture.")
    @Nullable
    String duration;

    @Option(names = "--pace", paramLabel = "realtime|10x", description = "Default: realtime.")
    String pace = "realtime";

    @Option(
            names = "--arw",
            paramLabel = "X",
            description = "Angle random walk in arcsec/sqrt(s). Default: the data sheet's.")
    @Nullable
    String arw;

    @Option(names = "--seed", paramLabel = "N", description = "Fixes the noise.")
    String seed = "1";

    @Override
    public Integer call() throws IOException {
        LinkAddress address = LinkAddress.parse(to, Place.of("--to"));
        EmulatedGyroAtRest unit = new EmulatedGyroAtRest(scenario());
        double seconds = SensorOptions.seconds(
                duration != null ? duration : address instanceof LinkAddress.Capture ? "10m" : "3650d", "--duration");
        try (Links links = new Links()) {
            if (address instanceof LinkAddress.Capture capture) {
                write(unit, capture.file(), seconds, links.inbox());
                return 0;
            }
            Pace chosen = Pace.parse(pace, Place.of("--pace"));
            if (!chosen.isPaced()) {
                throw Place.of("--pace").error("a live unit keeps a clock", "Use realtime, or a factor such as 10x");
            }
            unit.stream(openToSend(links, address, out()), new Pacer(chosen, links.inbox()), links.inbox(), seconds);
        }
        return 0;
    }

    /** Opens a link for a stream to go out on, and prints where a receiver finds it. */
    static Link openToSend(Links links, LinkAddress address, PrintWriter out) {
        Receiver deaf = (bytes, nanos) -> {};
        if (address instanceof LinkAddress.Emulated emulated && emulated.transport() != Transport.SERIAL) {
            throw Place.of(address)
                    .error(
                            "a stream needs somewhere to go",
                            "Give udp:HOST:PORT, serial:PORT?baud=N, or serial for a new pseudo-terminal");
        }
        boolean served = address instanceof LinkAddress.Emulated || address instanceof LinkAddress.Tcp;
        Link link = served ? links.offer(address, deaf) : links.connect(address, deaf);
        out.println(served ? link.address() : address.toString());
        return link;
    }

    private Scenario scenario() {
        DeviceSetup setup = sensor.setup(
                Device.GYROS,
                new LinkAddress.Emulated(Transport.DIRECT),
                new Protocols(List.of(), Place.of("--protocol")));
        DeviceKeys keys = HipparcosKeys.of(Device.GYROS);
        ScenarioBuilder builder = ScenarioBuilder.ofDefaults("emulate")
                .set(keys.protocol().path(), Node.of(String.valueOf(sensor.protocol), Place.of("--protocol")))
                .set(RunKeys.SEED.path(), Node.of(seed, Place.of("--seed")));
        setup.settings()
                .forEach((name, value) ->
                        builder.set(keys.settings().path() + "." + name, Node.of(value, Place.of("--set"))));
        return (arw == null ? builder : builder.set(GyroKeys.ARW.path(), Node.of(arw, Place.of("--arw")))).build();
    }

    private void write(EmulatedGyroAtRest unit, Path file, double seconds, Inbox inbox) throws IOException {
        if (Files.exists(file)) {
            throw Place.of(file).error("the file exists", "Name another");
        }
        try (OutputStream capture = new BufferedOutputStream(Files.newOutputStream(file))) {
            unit.stream(
                    bytes -> {
                        try {
                            capture.write(bytes);
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        }
                    },
                    new Pacer(Pace.FAST, inbox),
                    inbox,
                    seconds);
        }
        out().println("file:" + file);
    }
}
