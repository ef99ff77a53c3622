package org.hiprig.benchmarks.internal;

import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.hiprig.bridge.internal.Link;
import org.hiprig.bridge.internal.Links;
import org.hiprig.bridge.internal.LockStep;
import org.hiprig.bridge.internal.Transport;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.frames.FrameDriver;
import org.hiprig.drivers.internal.frames.FrameResponder;
import org.hiprig.drivers.internal.samples.Poll;
import org.hiprig.hipparcos.internal.setup.Schedule;
import org.hiprig.hipparcos.internal.wiring.World;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A poll's frame out and its answer back, with the frames made and read at both ends. */
@State(Scope.Thread)
public class LinkBenchmark {
    @Param({"DIRECT", "UDP", "SERIAL"})
    Transport transport = Transport.DIRECT;

    private final Links links = new Links();
    private final FrameDriver driver = new FrameDriver(Set.of(Device.GYROS));
    private Link flightEnd = bytes -> {};

    @Setup
    public void connect() {
        Scenario scenario = ScenarioBuilder.load("three-gyro-apogee").build();
        FrameResponder device =
                new FrameResponder(Set.of(Device.GYROS), new World(scenario, new Schedule(scenario), event -> {}));
        Links.Pair pair = links.pair(transport, (bytes, nanos) -> driver.receive(bytes), device);
        device.answerOn(pair.deviceEnd());
        flightEnd = pair.flightEnd();
    }

    @Benchmark
    public boolean roundTrip() {
        driver.begin(0);
        return LockStep.exchange(
                links.inbox(),
                () -> flightEnd.send(driver.request(new Poll(0))),
                driver::hasSamples,
                LockStep.FIRST_RETRY_NANOS,
                TimeUnit.SECONDS.toNanos(10));
    }

    @TearDown
    public void close() {
        links.close();
    }
}
