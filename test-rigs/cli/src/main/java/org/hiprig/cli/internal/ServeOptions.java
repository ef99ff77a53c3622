package org.hiprig.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Consumer;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.bridge.internal.Transport;
import org.hiprig.hipparcos.internal.wiring.DeviceServer;
import org.hiprig.hipparcos.internal.wiring.ServedDevices;
import org.hiprig.input.internal.Place;
import org.hiprig.output.internal.page.KeyFigure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How devices are offered to a program elsewhere. */
final class ServeOptions {
    @Option(
            names = "--link",
            paramLabel = "LINK",
            description =
                    "udp:HOST:PORT, tcp:HOST:PORT or serial:PORT?baud=N; udp for a free port on loopback (the default); serial for a new pseudo-terminal.")
    String link = "udp";

    @Option(
            names = "--pace",
            paramLabel = "fast|realtime|10x",
            description = "Default: fast, in lock-step with the polls.")
    @Nullable
    String pace;

    @Option(names = "--wait", paramLabel = "TIME", description = "How long to wait for a silent client. Default: 10m.")
    String patience = "10m";

    LinkAddress address() {
        LinkAddress address = LinkAddress.parse(link, Place.of("--link"));
        if (address instanceof LinkAddress.Capture || address.equals(new LinkAddress.Emulated(Transport.DIRECT))) {
            throw Place.of("--link").error("no other program can reach " + address, "Use udp or serial");
        }
        return address;
    }

    Pace pace(Pace usual) {
        return pace == null ? usual : Pace.parse(pace, Place.of("--pace"));
    }

    /** Prints the link, serves, and prints how it went. {@code ended} is called also after Ctrl-C, or if the client falls silent. */
    void serve(
            ServedDevices devices,
            long cycles,
            long seed,
            Runnable afterEachStep,
            Consumer<DeviceServer.Served> ended,
            PrintWriter out) {
        double patienceS = SensorOptions.seconds(patience, "--wait");
        try (DeviceServer server = new DeviceServer(devices, address(), pace(Pace.FAST), seed);
                CtrlC ignored = new CtrlC(server::stop)) {
            out.println(server.address());
            try {
                server.serve(cycles, patienceS, afterEachStep);
            } finally {
                DeviceServer.Served served = server.soFar();
                if (devices.cycle() > 0 || cycles == 1) {
                    List.of(
                                    new KeyFigure(
                                            "Cycles served / commanded",
                                            (devices.cycle() + 1) + " / " + served.commanded(),
                                            ""),
                                    new KeyFigure("Firings", "" + served.firings(), ""),
                                    new KeyFigure(
                                            "Frames lost / corrupt / foreign",
                                            served.frames().lost() + " / "
                                                    + served.frames().corrupt() + " / " + served.strangers(),
                                            ""))
                            .forEach(figure -> out.println(figure.line()));
                    ended.accept(served);
                }
            }
        }
    }
}
