package org.hiprig.hipparcos.internal.ground;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.sky.internal.Earth;
import org.hiprig.sky.internal.Epoch;
import org.hiprig.sky.internal.Vec3;

/** Sends the orbit as the ground knows it, once an hour. It holds for a cycle that has passed, so it cannot arrive too late. */
final class OrbitUplink {
    private static final long EVERY_CYCLES = 3375;
    private static final double STEP_S = 1;

    private final DoubleFunction<Vec3> position;
    private final Epoch epoch;
    private long next;

    OrbitUplink(DoubleFunction<Vec3> position, Epoch epoch) {
        this.position = position;
        this.epoch = epoch;
    }

    void topUp(long cycle, Consumer<CommandRequest> uplink) {
        if (cycle < next) {
            return;
        }
        next = cycle + EVERY_CYCLES;
        double nowS = Cycle.startS(cycle);
        Vec3 here = position.apply(nowS);
        // A one-sided difference of the second order, since nothing is known from before the run.
        Vec3 velocity = position.apply(nowS + 2 * STEP_S)
                .minus(here)
                .times(-1)
                .plus(4, position.apply(nowS + STEP_S).minus(here))
                .times(1 / (2 * STEP_S));
        uplink.accept(CommandRequest.now(
                Telecommand.SET_ORBIT,
                Stream.of(
                                new double[] {(double) cycle},
                                here.times(1e-3).toArray(),
                                velocity.times(1e-3).toArray(),
                                Earth.dipole(epoch, nowS).times(1e9).toArray())
                        .flatMapToDouble(Arrays::stream)
                        .toArray()));
    }
}
