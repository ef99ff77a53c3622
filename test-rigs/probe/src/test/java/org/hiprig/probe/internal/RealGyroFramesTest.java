package org.hiprig.probe.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hiprig.sky.internal.Angles.ARCSEC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.drivers.Protocol;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.protocols.Kvh1750;
import org.hiprig.drivers.internal.protocols.Stim300;
import org.hiprig.hipparcos.internal.keys.DeviceSetup;
import org.hiprig.vehicle.internal.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealGyroFramesTest {
    @Test
    void aRealStim300DecodesFromPowerUp() {
        FrameCounts frames = probe(new Stim300(), ReferenceData.file("stim300/power-up-2000hz.bin"), null)
                .frames();
        assertThat(List.of(frames.good(), frames.invalid(), frames.corrupt(), frames.lost()))
                .containsExactly(8392L, 562L, 0L, 0L);
    }

    @Test
    void aRealStim300ShowsItsRateAndItsFirstReading(@TempDir Path folder) throws IOException {
        Probe.Findings findings =
                probe(new Stim300(), ReferenceData.file("stim300/running-125hz.bin"), folder.resolve("rates.csv"));
        assertThat(List.of(findings.frames().good(), findings.frames().lost())).containsExactly(524L, 0L);
        assertThat(findings.rateHz()).isCloseTo(125, within(1e-6));
        double[] degreesPerS = Arrays.stream(
                        Files.readAllLines(folder.resolve("rates.csv")).get(1).split(","))
                .skip(1)
                .mapToDouble(cell -> Double.parseDouble(cell) / 3600)
                .toArray();
        assertThat(degreesPerS).containsExactly(new double[] {-0.0647583, 0.0075684, -0.0505371}, within(1e-7));
    }

    @Test
    void ofThreeRealKvhFramesOneIsNotValidOneGoodAndOneCorrupt(@TempDir Path folder) throws IOException {
        byte[] bytes = HexFormat.of()
                .parseHex(Files.readString(ReferenceData.file("kvh/frames.hex")).replaceAll("\\s", ""));
        Probe.Findings findings = probe(new Kvh1750(), Files.write(folder.resolve("kvh.bin"), bytes), null);
        assertThat(List.of(
                        findings.frames().good(),
                        findings.frames().invalid(),
                        findings.frames().corrupt()))
                .containsExactly(2L, 1L, 1L);
        assertThat(findings.statistics().meanRateArcsecS().times(ARCSEC / 1000).toArray())
                .containsExactly(new double[] {-9.719934e-8, 8.920086e-9, 1.252194e-9}, within(1e-14));
    }

    private static Probe.Findings probe(Protocol protocol, Path capture, Path csv) {
        return Probe.run(
                new DeviceSetup(Device.GYROS, new LinkAddress.Capture(capture), protocol, Map.of()),
                Double.POSITIVE_INFINITY,
                csv);
    }
}
