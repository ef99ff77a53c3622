package org.hiprig.described.internal.units;

import java.util.Arrays;
import java.util.Optional;
import org.hiprig.physics.internal.Noise;
import org.hiprig.scenario.internal.WorldKind;
import org.hiprig.sky.internal.Vec3;

/**
 * The luck of one run.
 *
 * @param severity by what the realistic world's standard deviations are multiplied
 */
public record Luck(long seed, double severity) {
    public static Luck of(long seed, WorldKind world) {
        return new Luck(
                seed,
                switch (world) {
                    case IDEAL -> 0;
                    case REALISTIC -> 1;
                    case HARSH -> 3;
                });
    }

    public Noise noise(String name) {
        return new Noise(seed, name);
    }

    /** The values of an error on three axes; a single error is on x. Each has its own stream, so that no other key moves it. */
    public Vec3 draw(String owner, Figure error, Optional<Figure.Value> given) {
        if (given.isPresent() && given.get().listed()) {
            return Vec3.of(Arrays.copyOf(given.get().numbers(), 3));
        }
        return noise(owner + "." + error.key())
                .normals()
                .times(given.map(value -> value.numbers()[0]).orElse(severity * error.realistic()));
    }
}
