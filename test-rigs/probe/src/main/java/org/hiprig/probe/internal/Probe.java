package org.hiprig.probe.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hiprig.bridge.internal.CaptureFile;
import org.hiprig.bridge.internal.Link;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.bridge.internal.Links;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.bridge.internal.Pacer;
import org.hiprig.bridge.internal.Receiver;
import org.hiprig.drivers.Protocol;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.frames.FrameWriter;
import org.hiprig.drivers.internal.frames.PolledAsStream;
import org.hiprig.drivers.internal.samples.Poll;
import org.hiprig.drivers.internal.stream.CheckedReadings;
import org.hiprig.drivers.internal.stream.ClockRate;
import org.hiprig.drivers.internal.stream.StreamDriver;
import org.hiprig.hipparcos.internal.keys.DeviceSetup;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.output.internal.files.CsvFile;
import org.jspecify.annotations.Nullable;

/** Listens to one sensor, or reads its capture, and judges what came. */
public final class Probe {
    private static final int KEPT_BYTES = 64 * 1024;

    /**
     * What was found.
     *
     * @param rateHz by the device's clock and settings
     * @param arrivalHz frames a second by this machine's clock; NaN for a capture
     * @param head the first bytes, for a diagnosis
     * @param warnings what makes the figures doubtful
     */
    public record Findings(
            FrameCounts frames,
            Map<String, Long> statuses,
            double rateHz,
            double arrivalHz,
            SensorStatistics statistics,
            long strangers,
            byte[] head,
            List<String> warnings) {}

    private final SensorStatistics statistics;
    private final CheckedReadings readings;
    private final ByteArrayOutputStream head = new ByteArrayOutputStream();
    private final ClockRate clock = new ClockRate(0.25);
    private long strangers;
    private long firstNanos;
    private long lastNanos;
    private long framesAtFirst;

    private Probe(Protocol.Decoder decoder, Device device, @Nullable CsvFile csv) {
        statistics = new SensorStatistics(device, csv);
        readings = new CheckedReadings(decoder, statistics);
    }

    /** Listens for some seconds, or reads a capture up to that much of its own time. */
    public static Findings run(DeviceSetup setup, double seconds, @Nullable Path csvFile) {
        if (csvFile == null) {
            return gather(setup, seconds, null);
        }
        // An earlier file of that name is replaced only by one that holds something.
        Path growing = csvFile.resolveSibling(
                csvFile.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        boolean keep = false;
        try {
            Findings findings = gather(setup, seconds, growing);
            keep = findings.frames.good() > 0;
            return findings;
        } finally {
            settle(growing, keep ? csvFile : null);
        }
    }

    private static void settle(Path growing, @Nullable Path target) {
        try {
            if (target == null) {
                Files.deleteIfExists(growing);
            } else {
                Files.move(growing, target, StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Findings gather(DeviceSetup setup, double seconds, @Nullable Path csvFile) {
        Protocol protocol = setup.protocol();
        try (CsvFile csv =
                csvFile == null ? null : CsvFile.create(csvFile, SensorStatistics.csvHeader(setup.device()))) {
            Probe probe = new Probe(
                    protocol == null ? new PolledAsStream() : protocol.decoder(setup.settings()), setup.device(), csv);
            if (setup.link() instanceof LinkAddress.Capture capture) {
                probe.read(capture.file(), seconds);
            } else {
                probe.listen(setup, seconds);
            }
            return probe.findings();
        }
    }

    private void read(Path capture, double seconds) {
        try (CaptureFile file = new CaptureFile(capture)) {
            for (byte[] bytes = file.next();
                    bytes.length > 0 && !(statistics.spanS() >= seconds);
                    bytes = file.next()) {
                take(bytes, false);
            }
        }
    }

    private void listen(DeviceSetup setup, double seconds) {
        try (Links links = new Links()) {
            Receiver receiver = new Receiver() {
                @Override
                public void received(byte[] bytes, long nanos) {
                    take(bytes, setup.link() instanceof LinkAddress.Udp);
                    time(nanos);
                }

                @Override
                public void connection(boolean up) {
                    readings.rejoin();
                }

                @Override
                public void warning(String text) {
                    statistics.warn(text);
                }

                @Override
                public void stranger() {
                    strangers++;
                }
            };
            Link link = setup.protocol() == null
                    ? links.connect(setup.link(), receiver)
                    : links.stream(setup.link(), receiver);
            Pacer pacer = new Pacer(Pace.REAL_TIME, links.inbox());
            FrameWriter polls = new FrameWriter();
            for (long cycle = 0; setup.protocol() == null && Cycle.startS(cycle) < seconds; cycle++) {
                pacer.await(Cycle.startS(cycle), () -> false);
                link.send(polls.write(new Poll(cycle)));
            }
            pacer.await(seconds, () -> false);
        }
    }

    private void take(byte[] bytes, boolean datagram) {
        head.write(bytes, 0, Math.min(bytes.length, KEPT_BYTES - head.size()));
        readings.feed(bytes, datagram);
    }

    /** Frames that were waiting in a buffer come all at once, so the count starts a little after the first. */
    private void time(long nanos) {
        lastNanos = nanos;
        if (!Double.isNaN(statistics.lastS())) {
            clock.observe(statistics.lastS(), (double) nanos / 1e9);
        }
        if (framesAtFirst == 0 || nanos - firstNanos < 2_000_000) {
            firstNanos = nanos;
            framesAtFirst = sent();
        }
    }

    private long sent() {
        return readings.counts().good() + readings.counts().lost();
    }

    private Findings findings() {
        double arrivalHz = lastNanos - firstNanos < 1_000_000_000
                ? Double.NaN
                : (double) (sent() - framesAtFirst) * 1e9 / (double) (lastNanos - firstNanos);
        double byClock = Double.isNaN(statistics.periodS())
                ? (double) (sent() - 1) / statistics.spanS()
                : 1 / statistics.periodS();
        return new Findings(
                readings.counts(),
                readings.statuses(),
                Double.isFinite(byClock) ? byClock : arrivalHz,
                arrivalHz,
                statistics,
                strangers,
                head.toByteArray(),
                warnings(arrivalHz));
    }

    private List<String> warnings(double arrivalHz) {
        List<String> warnings = new ArrayList<>(statistics.warnings());
        double error = Math.abs(clock.ratio() - 1);
        if (error > (clock.isFine() ? StreamDriver.NOTABLE_CLOCK_ERROR : 0.1) && arrivalHz > 2) {
            warnings.add(ClockRate.explain(clock.ratio(), statistics.periodS())
                    + ", so figures that depend on time are wrong. Only an emulated unit with a --pace may differ so");
        } else if (statistics.isUnreadGyro()
                && readings.counts().invalid() == 0
                && readings.counts().good() > 3) {
            warnings.add("no rate could be read"
                    + (statistics.spanS() > (double) readings.counts().good()
                            ? ": its time stamps are seconds apart; if they run 1,000 times too fast or more, set time_unit to what they count"
                            : "; set the unit to send its rates"));
        }
        return warnings;
    }
}
