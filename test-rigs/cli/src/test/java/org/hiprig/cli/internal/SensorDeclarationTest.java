package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.hipparcos.internal.keys.HipparcosKeys;
import org.hiprig.hipparcos.internal.served.RecordedDevices;
import org.hiprig.hipparcos.internal.setup.Schedule;
import org.hiprig.hipparcos.internal.wiring.ServedDevices;
import org.hiprig.hipparcos.internal.wiring.World;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.TimedInput;
import org.hiprig.results.internal.recording.Recording;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.scenario.internal.ScenarioText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Walks the list of devices, so a new sensor is tested by being declared. */
class SensorDeclarationTest {
    private static final Set<Device> DEVICES = Set.of(Device.values());
    private static final int CYCLES = 20;

    /** Nothing fires in it, so its world moves the same with or without the flight software. */
    private static Scenario withEveryDevice() {
        ScenarioBuilder builder = ScenarioBuilder.load("gyroless-instrument")
                .set("onboard.control=false")
                .set("checks=[]")
                .set("duration=" + CYCLES + " cycles");
        DEVICES.stream()
                .flatMap(device -> Stream.ofNullable(HipparcosKeys.of(device).fitted()))
                .forEach(fitted -> builder.set(fitted.path() + "=true"));
        return builder.build();
    }

    @Test
    void everySensorsSampleCrossesTheWireAndIsServedAgainFromItsRecording(@TempDir Path folder) throws IOException {
        Scenario scenario = withEveryDevice();
        Path file = Files.writeString(folder.resolve("all.yaml"), ScenarioText.of(scenario));
        Hiprig.ok("run", file, "--link", "udp", "--out", folder.resolve("run"));
        Recording recording = new Recording(folder.resolve("run"));
        try (RecordedDevices recorded = new RecordedDevices(recording)) {
            assertThat(samples(recorded))
                    .usingRecursiveComparison()
                    .isEqualTo(samples(new World(scenario, new Schedule(scenario), event -> {})));
        }
        Set<TimedInput> delivered = EnumSet.noneOf(TimedInput.class);
        recording.play(new FlightObserver() {
            @Override
            public void exchanged(SensorInputs inputs, Packets uplink, Packets telemetry) {
                Stream.of(TimedInput.values()).filter(inputs::has).forEach(delivered::add);
            }
        });
        assertThat(delivered).containsExactly(TimedInput.values());
    }

    private static List<Message> samples(ServedDevices devices) {
        List<Message> samples = new ArrayList<>();
        for (; devices.cycle() < CYCLES - 1; devices.step()) {
            for (Device sensor : Device.sensors(DEVICES)) {
                samples.add(Objects.requireNonNull(devices.sample(sensor, devices.cycle()), sensor.key()));
            }
        }
        return samples;
    }

    @Test
    void aRecordingHasABitForEveryDeviceAndEveryTimedInput() {
        assertThat(Device.values()).hasSizeLessThan(Byte.SIZE);
        assertThat(TimedInput.values()).hasSizeLessThan(Byte.SIZE);
    }
}
