package org.hiprig.hipparcos.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.hipparcos.internal.keys.HipparcosKeys;
import org.hiprig.hipparcos.internal.served.RecordedDevices;
import org.hiprig.hipparcos.internal.setup.Schedule;
import org.hiprig.hipparcos.internal.wiring.ServedDevices;
import org.hiprig.hipparcos.internal.wiring.World;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.loop.internal.Operator;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.TimedInput;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.results.internal.FiledRun;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.recording.Recording;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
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
        return builder.link(Node.of("udp", Place.of("test"))).build();
    }

    @Test
    void everySensorsSampleCrossesTheWireAndIsServedAgainFromItsRecording(@TempDir Path folder) {
        Scenario scenario = withEveryDevice();
        try (FiledRun run = new FiledRun(
                Flights.USUAL, scenario, Operator.atFixed(Pace.FAST), new RunFolder(folder.resolve("run")))) {
            run.fly(false, false, List.of());
        }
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
