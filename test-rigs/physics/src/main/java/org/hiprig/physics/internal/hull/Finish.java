package org.hiprig.physics.internal.hull;

import org.hiprig.sky.internal.Vec3;

/** The shares of the incoming momentum that a surface mirrors and scatters; it absorbs the rest. */
public record Finish(double specular, double diffuse) {
    static final Finish ABSORBING = new Finish(0, 0);

    /** The force of a unit pressure on a unit area that faces the source. Both vectors have unit length. */
    public Vec3 force(Vec3 source, Vec3 normal) {
        double cosine = normal.dot(source);
        return source.times(-cosine * (1 - specular)).plus(-2 * cosine * (specular * cosine + diffuse / 3), normal);
    }
}
