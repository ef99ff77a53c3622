package org.hiprig.hipparcos.internal.wiring;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.hiprig.drivers.internal.protocols.Emulable;
import org.hiprig.hipparcos.internal.keys.GyroKeys;
import org.hiprig.hipparcos.internal.keys.Parts;
import org.hiprig.hipparcos.internal.spacecraft.devices.GyroTriad;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Vec3;

/** An emulated three-axis gyro that speaks a real unit's protocol. */
public final class GyroStream implements StreamSource {
    /** What a unit on a desk feels: the Earth's rotation, here at latitude 52 deg with x to the north. */
    public static final Vec3 ON_A_DESK = Vec3.direction(0, 52 * Angles.DEGREE).times(7.292115e-5);

    /** Frames go out in bursts of about this length, as from a USB adapter. */
    private static final double BURST_S = 0.004;

    private final Emulable.GyroEncoder encoder;
    private final GyroTriad unit;
    private final DoubleFunction<Vec3> turnedAt;
    private final double startS;
    private final double periodS;
    private Vec3 turned;
    private long frames;

    /**
     * A unit that is switched on at {@code startS}.
     *
     * @param turnedAt the integral of the true rate in the unit's axes, up to a time
     */
    public GyroStream(
            Emulable.GyroEncoder encoder,
            GyroTriad unit,
            DoubleFunction<Vec3> turnedAt,
            double startS,
            Scenario scenario) {
        this.encoder = encoder;
        this.unit = unit;
        this.turnedAt = turnedAt;
        this.startS = startS;
        double clockFactor = 1 + scenario.get(GyroKeys.CLOCK_PPM) / 1e6;
        periodS = 1 / (encoder.rateHz() * clockFactor);
        Parts.of(scenario).setGyroClock(encoder, clockFactor);
        turned = turnedAt.apply(startS);
    }

    @Override
    public List<Burst> until(double untilS) {
        List<Burst> bursts = new ArrayList<>();
        ByteArrayOutputStream burst = new ByteArrayOutputStream();
        int framesInBurst = Math.max(1, (int) Math.round(BURST_S / periodS));
        while (timeS(frames + 1) <= untilS) {
            Vec3 next = turnedAt.apply(timeS(++frames));
            burst.writeBytes(
                    encoder.frame(unit.follow(next.minus(turned), periodS).toArray()));
            turned = next;
            if (frames % framesInBurst == 0 || timeS(frames + 1) > untilS) {
                bursts.add(new Burst(timeS(frames), burst.toByteArray()));
                burst.reset();
            }
        }
        return bursts;
    }

    private double timeS(long frame) {
        return startS + (double) frame * periodS;
    }
}
