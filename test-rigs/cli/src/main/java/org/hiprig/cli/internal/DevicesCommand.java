package org.hiprig.cli.internal;

import java.util.stream.Stream;
import org.hiprig.bench.internal.report.KeyFigure;
import org.hiprig.bench.internal.scenario.Scenario;
import org.hiprig.bench.internal.wiring.DeviceServer;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.bridge.internal.Transport;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hiprig devices}. */
@Command(
        name = "devices",
        sortOptions = false,
        description =
                "Serves a scenario's spacecraft, sensors and thrusters to flight software elsewhere. It first prints the link to use.")
final class DevicesCommand extends Subcommand {
    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    @Option(
            names = "--link",
            paramLabel = "LINK",
            description =
                    "udp:HOST:PORT or serial:PORT?baud=N; udp for a free port on loopback (the default); serial for a new pseudo-terminal.")
    String link = "udp";

    @Option(
            names = "--pace",
            paramLabel = "fast|realtime|10x",
            description = "Default: fast, in lock-step with the polls.")
    String pace = "fast";

    @Option(names = "--wait", paramLabel = "TIME", description = "How long to wait for a silent client. Default: 10m.")
    String patience = "10m";

    @Override
    public Integer call() {
        Scenario scenario = options.load().build();
        LinkAddress address = LinkAddress.parse(link, Place.of("--link"));
        if (address instanceof LinkAddress.Capture || address.equals(new LinkAddress.Emulated(Transport.DIRECT))) {
            throw Place.of("--link").error("no other program can reach " + address, "Use udp or serial");
        }
        double patienceS = SensorOptions.seconds(patience, "--wait");
        try (DeviceServer server = new DeviceServer(
                scenario, address, Pace.parse(pace, Place.of("--pace")), event -> err().println(event.line()))) {
            out().println(server.address());
            DeviceServer.Served served = server.serve(patienceS);
            Stream.of(
                            new KeyFigure(
                                    "Cycles served / commanded", served.cycles() + " / " + served.commanded(), ""),
                            new KeyFigure("Firings", "" + served.firings(), ""),
                            new KeyFigure(
                                    "Largest pointing error", Words.rounded(served.pointingMaxArcmin(), 3), "arcmin"),
                            new KeyFigure(
                                    "Frames lost / corrupt / foreign",
                                    served.frames().lost() + " / "
                                            + served.frames().corrupt() + " / " + served.strangers(),
                                    ""))
                    .forEach(figure -> out().println(figure.line()));
        }
        return 0;
    }
}
