package org.hiprig.bench.internal.wiring;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.hiprig.bench.internal.metrics.Metric;
import org.hiprig.bench.internal.metrics.Metrics;
import org.hiprig.bench.internal.scenario.Keys;
import org.hiprig.bench.internal.scenario.Scenario;
import org.hiprig.bridge.internal.Link;
import org.hiprig.bridge.internal.LinkException;
import org.hiprig.bridge.internal.Links;
import org.hiprig.bridge.internal.LockStep;
import org.hiprig.bridge.internal.Transport;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.frames.FrameDriver;
import org.hiprig.drivers.internal.frames.FrameResponder;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.obsw.internal.SensorInputs;

/** The links and drivers between the flight software and its devices, worked in lock-step. */
public final class Harness implements AutoCloseable {
    private static final long PATIENCE_NANOS = 30_000_000_000L;

    private record Channel(Device device, FrameDriver driver, Link link) {}

    private final Links links = new Links();
    private final List<Channel> sensors = new ArrayList<>();
    private final List<FrameCounts> counts = new ArrayList<>();
    private final Channel thrusters;

    public Harness(Scenario scenario, World world) {
        try {
            sensors.add(connect(Device.GYROS, scenario.get(Keys.GYRO_LINK), world));
            sensors.add(connect(Device.STAR_MAPPER, scenario.get(Keys.MAPPER_LINK), world));
            if (scenario.get(Keys.TRACKER_FITTED)) {
                sensors.add(connect(Device.STAR_TRACKER, scenario.get(Keys.TRACKER_LINK), world));
            }
            thrusters = connect(Device.THRUSTERS, scenario.get(Keys.THRUSTER_LINK), world);
        } catch (LinkException e) {
            links.close();
            throw e;
        }
    }

    private Channel connect(Device device, Transport transport, World world) {
        FrameDriver driver = new FrameDriver(Set.of(device));
        FrameResponder responder = new FrameResponder(Set.of(device), world);
        Links.Pair pair = links.pair(transport, driver, responder);
        responder.answerOn(pair.deviceEnd());
        counts.add(driver.counts());
        counts.add(responder.counts());
        return new Channel(device, driver, pair.flightEnd());
    }

    public void sense(long cycle, SensorInputs inputs) {
        exchange(
                () -> sensors.forEach(channel -> channel.driver.request(cycle, channel.link)),
                () -> sensors.stream().allMatch(channel -> channel.driver.hasSamples(cycle)));
        inputs.clear();
        sensors.forEach(channel -> channel.driver.deliver(cycle, inputs));
    }

    public void fire(ThrusterCommand command) {
        thrusters.driver.request(command.cycle(), thrusters.link);
        exchange(
                () -> thrusters.driver.command(command, thrusters.link),
                () -> thrusters.driver.hasEcho(command.cycle()));
    }

    private void exchange(Runnable ask, BooleanSupplier answered) {
        if (!LockStep.exchange(links.inbox(), ask, answered, PATIENCE_NANOS)) {
            throw new LinkException("links", "an emulated device has not answered for 30 s", "Try --link direct");
        }
    }

    /** Adds the links' health, both ways together. */
    public void report(Metrics metrics) {
        metrics.put(Metric.OVERRUNS, 0);
        metrics.put(Metric.FRAMES_LOST, (double)
                counts.stream().mapToLong(FrameCounts::lost).sum());
        metrics.put(Metric.FRAMES_CORRUPT, (double)
                counts.stream().mapToLong(FrameCounts::corrupt).sum());
    }

    @Override
    public void close() {
        links.close();
    }
}
