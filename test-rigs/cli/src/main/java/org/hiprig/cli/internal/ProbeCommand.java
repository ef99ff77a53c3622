package org.hiprig.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.bridge.internal.LinkException;
import org.hiprig.bridge.internal.Links;
import org.hiprig.campaign.internal.ShellQuoting;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.protocols.Protocols;
import org.hiprig.hipparcos.internal.keys.DeviceSetup;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.output.internal.text.Json;
import org.hiprig.probe.internal.Diagnosis;
import org.hiprig.probe.internal.Discovery;
import org.hiprig.probe.internal.Guess;
import org.hiprig.probe.internal.Probe;
import org.hiprig.probe.internal.ProbeReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hiprig probe}. */
@Command(
        name = "probe",
        sortOptions = false,
        description =
                "Listens to one sensor and gives its frame counts and noise figures. With no protocol it finds one, and with no options it lists the serial ports.")
final class ProbeCommand extends Subcommand {
    private static final double USUAL_S = 10;
    private static final double DISCOVERY_S = 3;

    @Option(
            names = "--from",
            paramLabel = "LINK",
            description = "serial:PORT?baud=N, udp:HOST:PORT, tcp:HOST:PORT or file:PATH.")
    @Nullable
    String from;

    @Mixin
    SensorOptions sensor = new SensorOptions();

    @Option(names = "--device", paramLabel = "gyros|star_mapper|star_tracker", description = "Default: gyros.")
    String device = "gyros";

    @Option(names = "--protocol-jar", paramLabel = "JAR", description = "A jar with a protocol of your own.")
    List<Path> jars = new ArrayList<>();

    @Option(names = "--duration", paramLabel = "TIME", description = "Default: 10s, or all of a capture.")
    @Nullable
    String duration;

    @Option(names = "--csv", paramLabel = "FILE", description = "Write every valid reading there.")
    @Nullable
    Path csv;

    @Option(names = "--json", description = "Print JSON; the plot is then written only with --out.")
    boolean json;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() throws IOException {
        if (from == null) {
            return listPorts();
        }
        LinkAddress link = LinkAddress.parse(from, Place.of("--from"));
        if (link instanceof LinkAddress.Emulated) {
            throw Place.of("--from")
                    .error(
                            link + " names no port",
                            "Write serial:PORT?baud=N, udp:HOST:PORT, tcp:HOST:PORT or file:PATH; 'hiprig emulate' gives a unit to try");
        }
        OutputOptions.requireNew(csv, output.force);
        if (csv != null
                && link instanceof LinkAddress.Capture capture
                && Files.exists(csv)
                && Files.exists(capture.file())
                && Files.isSameFile(csv, capture.file())) {
            throw Place.of("--csv").error("that is the capture itself", "Name another file");
        }
        Protocols protocols = new Protocols(jars, Place.of("--protocol-jar"));
        if (sensor.protocol == null && sensor.settings.isEmpty() && csv == null) {
            return discover(link, from, protocols);
        }
        DeviceSetup setup = sensor.setup(device(), link, protocols);
        RunFolder folder = output.folder("probe");
        double seconds = duration != null
                ? SensorOptions.seconds(duration, "--duration")
                : setup.isLive() ? USUAL_S : Double.POSITIVE_INFINITY;

        Probe.Findings findings = Probe.run(setup, seconds, csv);
        ProbeReport report = new ProbeReport(sensor.protocol + " from " + link, findings);
        if (json) {
            out().println(report.json().stripTrailing());
        }
        if (findings.frames().good() == 0) {
            throw new LinkException(link, Diagnosis.cause(findings), Diagnosis.remedy(setup, findings, protocols));
        }
        show(report, folder);
        return 0;
    }

    private Device device() {
        return Words.constant(
                device, List.of(Device.GYROS, Device.STAR_MAPPER, Device.STAR_TRACKER), "device", Place.of("--device"));
    }

    private int discover(LinkAddress link, String written, Protocols protocols) {
        Discovery.Result result = Discovery.of(
                link,
                written,
                protocols,
                device(),
                duration == null ? DISCOVERY_S : SensorOptions.seconds(duration, "--duration"));
        Guess guess = result.guess()
                .orElseThrow(
                        () -> result.anyBytes()
                                ? new LinkException(
                                        link,
                                        "bytes came, but no frame of any known protocol",
                                        "Check the parity, or name a protocol with its settings; 'binary' takes a description of any frame")
                                : new LinkException(
                                        link,
                                        "no bytes came",
                                        "Check the power and the wires. A unit that must be polled sends nothing unasked; for a slow one give a --duration"));
        if (json) {
            out().println(Json.text(Json.object("device", guess.device().key())
                            .with("protocol", guess.protocol())
                            .with("link", result.link())
                            .with("settings", guess.settings())
                            .with("to_check", guess.toCheck()))
                    .stripTrailing());
        } else {
            guess.scenarioLines(result.link()).forEach(out()::println);
        }
        err().println("To measure it: "
                + ShellQuoting.line(Stream.concat(
                                Stream.of(
                                        "hiprig",
                                        "probe",
                                        "--from",
                                        result.link(),
                                        "--device",
                                        guess.device().key(),
                                        "--protocol",
                                        guess.protocol()),
                                guess.settings().entrySet().stream()
                                        .flatMap(entry -> Stream.of("--set", entry.getKey() + "=" + entry.getValue())))
                        .toList()));
        return 0;
    }

    private void show(ProbeReport report, RunFolder folder) {
        if (!json) {
            report.lines().forEach(out()::println);
        }
        if (report.hasNoiseFigures() && (!json || output.out != null)) {
            folder.prepare();
            folder.write(RunFolder.REPORT, report.html());
            (json ? err() : out()).println(folder.path().resolve(RunFolder.REPORT));
        }
    }

    private int listPorts() {
        if (sensor.protocol != null) {
            throw Place.of("--from").error("no link is given", "Name one; 'hiprig probe' alone lists the serial ports");
        }
        List<String> ports = Links.serialPorts();
        if (json) {
            out().println(Json.text(Json.object("ports", ports)).stripTrailing());
        } else {
            (ports.isEmpty()
                            ? List.of("No serial port was found. 'hiprig emulate --protocol kvh1750' makes one to try.")
                            : ports)
                    .forEach(out()::println);
        }
        return 0;
    }
}
