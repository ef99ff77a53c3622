package org.hiprig.hipparcos.internal.spacecraft.dynamics;

import java.util.ArrayList;
import java.util.List;
import org.hiprig.physics.internal.BodyState;
import org.hiprig.physics.internal.RigidBody;
import org.hiprig.sky.internal.Vec3;

/** The body's motion through one cycle, in stretches between the closings of thruster valves. */
public final class Motion {
    /** The length of a cycle in seconds. */
    public static final double CYCLE_S = 16.0 / 15.0;

    /** A thruster's torque, from the cycle's start for a time. */
    public record Burn(Vec3 torque, double seconds) {}

    private record Stretch(double fromS, BodyState state, Vec3 torque) {}

    private final RigidBody body;
    private final List<Stretch> stretches = new ArrayList<>(1);
    private final BodyState end;

    public Motion(RigidBody body, BodyState start, Vec3 disturbance, List<Burn> burns) {
        this.body = body;
        BodyState state = new BodyState(start.attitude(), start.rate(), Vec3.ZERO);
        double fromS = 0;
        while (fromS < CYCLE_S) {
            Vec3 torque = disturbance;
            double untilS = CYCLE_S;
            for (Burn burn : burns) {
                if (burn.seconds > fromS) {
                    torque = torque.plus(burn.torque);
                    untilS = Math.min(untilS, burn.seconds);
                }
            }
            stretches.add(new Stretch(fromS, state, torque));
            state = body.advance(state, torque, untilS - fromS);
            fromS = untilS;
        }
        end = state;
    }

    public BodyState start() {
        return stretches.get(0).state;
    }

    public BodyState end() {
        return end;
    }

    /** The state some seconds into the cycle. */
    public BodyState at(double seconds) {
        int index = stretches.size() - 1;
        while (index > 0 && stretches.get(index).fromS > seconds) {
            index--;
        }
        Stretch stretch = stretches.get(index);
        return body.advance(stretch.state, stretch.torque, seconds - stretch.fromS);
    }
}
