package org.hiprig.probe.internal;

import org.hiprig.bridge.internal.Inbox;
import org.hiprig.bridge.internal.Link;
import org.hiprig.bridge.internal.Pacer;
import org.hiprig.drivers.internal.protocols.Emulable;
import org.hiprig.hipparcos.internal.keys.DeviceSetup;
import org.hiprig.hipparcos.internal.setup.WorldSetup;
import org.hiprig.hipparcos.internal.spacecraft.devices.ActiveFaults;
import org.hiprig.hipparcos.internal.spacecraft.devices.GyroTriad;
import org.hiprig.hipparcos.internal.wiring.GyroStream;
import org.hiprig.hipparcos.internal.wiring.StreamSource;
import org.hiprig.input.internal.Place;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;

/** An emulated gyro at rest that streams by its own clock, to stand in for one that has not arrived yet. */
public final class EmulatedGyroAtRest {
    private static final double STRETCH_S = 0.25;

    private final GyroStream stream;

    /** With the errors of the scenario's gyros. */
    public EmulatedGyroAtRest(Scenario scenario) {
        DeviceSetup setup = DeviceSetup.of(scenario).get(0);
        if (!(setup.protocol() instanceof Emulable protocol)) {
            throw Place.of("--protocol")
                    .error(
                            "only a streaming gyro is emulated here",
                            "Use stim300, kvh1750, vectornav, xsens, microstrain, line or binary; 'hiprig devices' serves the hiprig protocol");
        }
        GyroTriad unit =
                new GyroTriad(WorldSetup.design(scenario).gyros(), new ActiveFaults(), scenario.get(RunKeys.SEED));
        stream = new GyroStream(protocol.gyroEncoder(setup.settings()), unit, GyroStream.ON_A_DESK::times, 0, scenario);
    }

    /** Sends for some seconds, at the pacer's pace. */
    public void stream(Link link, Pacer pacer, Inbox inbox, double seconds) {
        pacer.startAt(0);
        for (long stretch = 0; (double) stretch * STRETCH_S < seconds; stretch++) {
            for (StreamSource.Burst burst : stream.until(Math.min(seconds, (double) (stretch + 1) * STRETCH_S))) {
                inbox.workUntil(() -> false, pacer.nanosAt(burst.timeS()));
                link.send(burst.bytes());
            }
        }
    }
}
