package org.hiprig.physics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;
import org.junit.jupiter.api.Test;

class RigidBodyTest {
    /** With moments 2, 2 and 3, the rate across z turns about z at half the spin. */
    @Test
    void aSymmetricTopPrecessesAtEulersRate() {
        RigidBody top = new RigidBody(new Inertia(Vec3.X.times(2), Vec3.Y.times(2), Vec3.Z.times(3)));
        BodyState state = new BodyState(Quat.ofRotation(Vec3.ZERO), new Vec3(0.001, 0, 0.01), Vec3.ZERO);
        for (int second = 0; second < 100; second++) {
            state = top.advance(state, Vec3.ZERO, 1);
        }
        assertThat(state.rate().toArray())
                .containsExactly(new double[] {0.001 * Math.cos(0.5), 0.001 * Math.sin(0.5), 0.01}, within(1e-9));
    }
}
