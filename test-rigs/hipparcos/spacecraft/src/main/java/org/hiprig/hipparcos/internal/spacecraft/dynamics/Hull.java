package org.hiprig.hipparcos.internal.spacecraft.dynamics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hiprig.physics.internal.hull.Finish;
import org.hiprig.sky.internal.Vec3;

/**
 * The outside of the spacecraft, as flat plates: a six-sided prism about z, with a solar panel standing out from the
 * sunward edge of every other wall. All figures are assumed.
 *
 * <p>The panels shade their walls. That breaks the six-fold symmetry, and so gives the z torque at three times the spin.
 */
final class Hull {
    private static final double APOTHEM_M = 1.15;
    private static final double WALL_WIDTH_M = 2 * APOTHEM_M / Math.sqrt(3);
    private static final double WALL_HEIGHT_M = 2.4;
    private static final double PANEL_LENGTH_M = 1.7;
    /** The sunward deck's height over the centre of mass. */
    private static final double DECK_M = 0.85;

    private static final Finish BLANKET = new Finish(0.1, 0.25);
    private static final Finish SOLAR_CELLS = new Finish(0.1, 0.05);

    /** Air sticks, and leaves again slowly: a drag coefficient of 2.2 on a plate that faces the flow. */
    private static final Finish TO_AIR = new Finish(0, 0.15);

    private static final Vec3[] WALLS = IntStream.range(0, 6)
            .mapToObj(wall -> Vec3.direction(wall * Math.PI / 3, 0))
            .toArray(Vec3[]::new);

    /** Each wall's area times its centroid. */
    private static final Vec3[] MOMENTS = Arrays.stream(WALLS)
            .map(normal -> normal.times(APOTHEM_M)
                    .plus(DECK_M - WALL_HEIGHT_M / 2, Vec3.Z)
                    .times(WALL_WIDTH_M * WALL_HEIGHT_M))
            .toArray(Vec3[]::new);

    private Hull() {}

    /** The torque of a unit pressure of light from a unit direction. */
    static Vec3 inLight(Vec3 source) {
        return torque(source, BLANKET, SOLAR_CELLS);
    }

    /** The torque of a unit momentum flux of air from a unit direction. */
    static Vec3 inAir(Vec3 source) {
        return torque(source, TO_AIR, TO_AIR);
    }

    /** No vector here depends on a branch or outlives a turn of the loop, so that none need be allocated. */
    private static Vec3 torque(Vec3 source, Finish body, Finish panels) {
        boolean fromAbove = source.z() > 0;
        Vec3 facing = Vec3.Z.times(fromAbove ? 1 : -1);
        Vec3 deck = Vec3.Z.times(fromAbove ? DECK_M : DECK_M - WALL_HEIGHT_M);
        // The three panels stand evenly about z, so they act as one plate on it. The body's shadow on their backs is
        // left out.
        Vec3 ends = deck.cross(body.force(source, facing))
                .times(3 * WALL_WIDTH_M * APOTHEM_M)
                .plus(3 * WALL_WIDTH_M * PANEL_LENGTH_M, Vec3.Z.times(DECK_M).cross(panels.force(source, facing)));
        double x = ends.x();
        double y = ends.y();
        double z = ends.z();
        for (int wall = 0; wall < WALLS.length; wall++) {
            Vec3 normal = WALLS[wall];
            if (normal.dot(source) > 0) {
                double litX = MOMENTS[wall].x();
                double litY = MOMENTS[wall].y();
                double litZ = MOMENTS[wall].z();
                if (wall % 2 == 0 && fromAbove) {
                    Vec3 shadow = shadowMoment(source, normal);
                    litX -= shadow.x();
                    litY -= shadow.y();
                    litZ -= shadow.z();
                }
                Vec3 torque = new Vec3(litX, litY, litZ).cross(body.force(source, normal));
                x += torque.x();
                y += torque.y();
                z += torque.z();
            }
        }
        return new Vec3(x, y, z);
    }

    /** Area times centroid of a panel's shadow on its wall: a strip that narrows from one side as it goes down. */
    private static Vec3 shadowMoment(Vec3 source, Vec3 normal) {
        Vec3 along = Vec3.Z.cross(normal);
        double slant = source.dot(along) / source.z();
        double narrowing = Math.abs(slant);
        double depth = Math.min(
                WALL_HEIGHT_M, Math.min(PANEL_LENGTH_M * source.z() / source.dot(normal), WALL_WIDTH_M / narrowing));
        double area = depth * (WALL_WIDTH_M - narrowing * depth / 2);
        double depthMoment = depth * depth * (WALL_WIDTH_M / 2 - narrowing * depth / 3);
        return normal.times(APOTHEM_M * area)
                .plus(DECK_M * area - depthMoment, Vec3.Z)
                .plus(-slant / 2 * depthMoment, along);
    }
}
