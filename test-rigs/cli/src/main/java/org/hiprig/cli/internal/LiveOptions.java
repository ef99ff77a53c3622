package org.hiprig.cli.internal;

import java.io.PrintWriter;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.console.internal.Console;
import org.hiprig.console.internal.groundsystem.GroundPort;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.loop.internal.ClosedLoop;
import org.hiprig.loop.internal.Operator;
import org.hiprig.scenario.internal.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Who may watch and operate a run while it flies. */
final class LiveOptions {
    @Option(names = "--console", description = "Serve a console for the browser, on loopback, and print its address.")
    boolean console;

    @Option(names = "--console-port", paramLabel = "PORT", description = "The console's port. Default: a free one.")
    @Nullable
    String port;

    @Option(names = "--paused", description = "Wait before the first cycle, until the console resumes the run.")
    boolean paused;

    @Option(
            names = "--telemetry-to",
            paramLabel = "udp:HOST:PORT",
            description = "Send the CCSDS telemetry to a ground system.")
    @Nullable
    String telemetryTo;

    @Option(
            names = "--telecommands-at",
            paramLabel = "udp:HOST:PORT",
            description = "Listen there for a ground system's telecommands.")
    @Nullable
    String telecommandsAt;

    boolean isLive() {
        return console || telemetryTo != null || telecommandsAt != null;
    }

    Operator operator(Scenario scenario, Pace pace) {
        if (!console && (paused || port != null)) {
            throw Place.of(paused ? "--paused" : "--console-port").error("there is no console", "Add --console");
        }
        Operator operator = console ? Operator.steering(scenario, pace) : Operator.atFixed(pace);
        if (paused) {
            operator.pause(true);
        }
        return operator;
    }

    @Nullable
    Console openConsole(Scenario scenario, Operator operator, ClosedLoop loop, PrintWriter out) {
        if (!console) {
            return null;
        }
        Console opened = new Console(
                scenario,
                operator,
                loop,
                port == null ? 0 : Node.of(port, Place.of("--console-port")).whole("the port", 0, 65_535));
        out.println(opened.address());
        return opened;
    }

    @Nullable
    GroundPort openGroundPort(Operator operator, ClosedLoop loop, PrintWriter out) {
        if (telemetryTo == null && telecommandsAt == null) {
            return null;
        }
        GroundPort opened = new GroundPort(
                loop.flight().downlinkCycles(),
                udp(telemetryTo, "--telemetry-to", 1),
                udp(telecommandsAt, "--telecommands-at", 0),
                operator,
                loop.feed()::event);
        if (telecommandsAt != null) {
            out.println(opened.commandAddress());
        }
        return opened;
    }

    private static LinkAddress.@Nullable Udp udp(@Nullable String text, String option, int leastPort) {
        if (text == null) {
            return null;
        }
        if (text.startsWith("udp:")
                && LinkAddress.parse(text, Place.of(option)) instanceof LinkAddress.Udp udp
                && udp.address().getPort() >= leastPort) {
            return udp;
        }
        throw Place.of(option)
                .error(Words.quote(text) + " is not a UDP address", "Write udp:HOST:PORT, or udp:PORT for loopback");
    }
}
