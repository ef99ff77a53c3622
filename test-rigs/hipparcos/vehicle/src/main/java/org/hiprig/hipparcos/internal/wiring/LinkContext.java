package org.hiprig.hipparcos.internal.wiring;

import java.util.Set;
import org.hiprig.bridge.internal.Impairments;
import org.hiprig.bridge.internal.Links;
import org.hiprig.bridge.internal.Pacer;
import org.hiprig.drivers.internal.Device;
import org.hiprig.hipparcos.internal.cycle.Attachments;
import org.hiprig.hipparcos.internal.cycle.HipparcosEvent;
import org.hiprig.hipparcos.internal.keys.GyroKeys;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.physics.internal.Noise;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Angles;
import org.hiprig.vehicle.internal.flight.BenchEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;

/** What all the links of one run share. */
record LinkContext(Scenario scenario, World world, Links links, Pacer pacer, RunObserver observer) {
    boolean isPaced() {
        return pacer.pace().isPaced();
    }

    Impairments impairments(String link) {
        return new Impairments(
                links.inbox(), pacer.pace(), new Noise(scenario.get(RunKeys.SEED), "link-" + link).bits());
    }

    void report(HipparcosEvent event, String detail) {
        observer.event(event.at(world.cycle(), detail));
    }

    void report(BenchEvent event, String detail) {
        observer.event(event.at(world.cycle(), detail));
    }

    /** The fastest rate, in rad/s, that the scenario says a gyro can read. */
    double gyroRange() {
        return scenario.find(GyroKeys.RANGE).orElse(Double.POSITIVE_INFINITY) * Angles.ARCSEC;
    }

    /** Shows the observer what a device outside this process sent; {@code unit} is as it takes it. */
    void tap(Set<Device> devices, int unit, byte[] bytes, long nanos) {
        observer.attachment(new Attachments.DeviceBytes(
                devices, unit, isPaced() ? pacer.timeS(nanos) : Cycle.startS(world.cycle()), bytes));
    }
}
