package org.hiprig.described.internal.units;

import java.util.Optional;
import org.hiprig.sky.internal.Vec3;

/**
 * How a unit is drawn: an arrow in body axes.
 *
 * @param from where it starts; empty for a unit whose place does not matter
 * @param halfAngle that of the cone about it in which a sensor sees; zero for none
 * @param meaning what the arrow is
 */
public record Glyph(Optional<Vec3> from, Vec3 direction, double halfAngle, String meaning) {
    static Optional<Glyph> along(Vec3 direction, double halfAngle, String meaning) {
        return Optional.of(new Glyph(Optional.empty(), direction, halfAngle, meaning));
    }
}
