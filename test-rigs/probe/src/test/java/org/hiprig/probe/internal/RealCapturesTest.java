package org.hiprig.probe.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.protocols.Protocols;
import org.hiprig.hipparcos.internal.keys.DeviceSetup;
import org.hiprig.input.internal.Place;
import org.hiprig.sky.internal.Angles;
import org.hiprig.vehicle.internal.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bytes from real units, with the values that their own projects' decoders give. */
class RealCapturesTest {
    @TempDir
    Path folder;

    private Probe.Findings probe(String protocol, Map<String, String> settings, Path capture) {
        return Probe.run(
                new DeviceSetup(
                        Device.GYROS,
                        new LinkAddress.Capture(capture),
                        new Protocols(List.of(), Place.of("test")).named(protocol, Place.of("test")),
                        settings),
                Double.POSITIVE_INFINITY,
                folder.resolve("rates.csv"));
    }

    /** In rad/s. */
    private List<double[]> rates() throws IOException {
        return Files.readAllLines(folder.resolve("rates.csv")).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .skip(1)
                        .mapToDouble(cell -> Double.parseDouble(cell) * Angles.ARCSEC)
                        .toArray())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "vectornav/F00294.bin, 99, 99, 40, -0.000188, -0.000005, -0.003673, 1e-6",
        "vectornav/F00379-head.bin, 1244, 1244, 40, 0.002954, -0.000164, 0.007388, 1e-6",
        "xsens/float32.bin, 100, 96, 100, -0.0029657008, 0.0022035164, 0.0017225711, 1e-10",
        "xsens/fp1220.bin, 100, 96, 100, -0.0011949539, 0.0008964539, -0.0000858307, 1e-10",
        "xsens/fp1632.bin, 100, 96, 100, 0.0010926020, 0.0016689149, -0.0037502635, 1e-10",
        "xsens/float64.bin, 100, 96, 100, 0.0000786017, 0.0003241008, -0.0000927596, 1e-10",
        "microstrain/mip_data-head.bin, 4542, 2427, 125, -0.0030305868, 0.0003114681, -0.0042687873, 1e-10"
    })
    void eachDecodesToItsStatedValuesAndIsRecognised(
            String file, long frames, int withRate, double hz, double x, double y, double z, double tolerance)
            throws IOException {
        String protocol = file.substring(0, file.indexOf('/'));
        Probe.Findings findings = probe(protocol, Map.of(), ReferenceData.file(file));
        assertThat(List.of(
                        findings.frames().good(),
                        findings.frames().lost(),
                        findings.frames().invalid()))
                .containsExactly(frames, 0L, 0L);
        assertThat(findings.rateHz()).isCloseTo(hz, within(1e-6));
        assertThat(findings.warnings()).allMatch(warning -> warning.startsWith("rate_hz is taken to be 40"));
        assertThat(rates()).hasSize(withRate);
        assertThat(rates().get(0)).containsExactly(new double[] {x, y, z}, within(tolerance));
        assertThat(Discovery.of(
                                new LinkAddress.Capture(ReferenceData.file(file)),
                                "",
                                new Protocols(List.of(), Place.of("test")),
                                Device.GYROS,
                                1)
                        .guess()
                        .orElseThrow()
                        .protocol())
                .isEqualTo(protocol);
    }

    @Test
    void everyXsensRateIsThatOfAnIndependentDecoder() throws IOException {
        probe("xsens", Map.of(), ReferenceData.file("xsens/float32.bin"));
        double[] expected = Pattern.compile("RateOfTurn.*\\s+X:(\\S+)\\s+Y:(\\S+)\\s+Z:(\\S+)")
                .matcher(Files.readString(ReferenceData.file("xsens/float32.decoded.txt")))
                .results()
                .flatMapToDouble(
                        found -> IntStream.rangeClosed(1, 3).mapToDouble(axis -> Double.parseDouble(found.group(axis))))
                .toArray();
        assertThat(rates().stream().flatMapToDouble(Arrays::stream).toArray()).containsExactly(expected, within(1e-10));
    }

    @Test
    void theDescribedKvhReadsRealFramesAsTheBuiltInOneDoes() throws IOException {
        Path capture = Files.write(
                folder.resolve("kvh.bin"),
                HexFormat.of()
                        .parseHex(Files.readString(ReferenceData.file("kvh/frames.hex"))
                                .replaceAll("\\s", "")));
        Function<FrameCounts, List<Long>> all =
                frames -> List.of(frames.good(), frames.invalid(), frames.corrupt(), frames.lost());
        List<Long> builtIn = all.apply(probe("kvh1750", Map.of(), capture).frames());
        assertThat(all.apply(probe("binary", Map.of("description", "kvh1750"), capture)
                        .frames()))
                .isEqualTo(builtIn)
                .startsWith(2L, 1L, 1L);
        assertThat(rates()).hasSize(1);
        assertThat(rates().get(0))
                .containsExactly(new double[] {-9.719934e-5, 8.920086e-6, 1.252194e-6}, within(1e-11));
    }
}
