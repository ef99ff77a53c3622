package org.hiprig.sky.internal;

/** Position and velocity from the Earth's centre. */
public record OrbitState(Vec3 position, Vec3 velocity) {
    /** The way to a state {@code spanS} later, by cubic Hermite interpolation. */
    public Arc toward(OrbitState later, double spanS) {
        Vec3 chord = later.position.minus(position).times(1 / spanS);
        return new Arc(
                this,
                spanS,
                chord.times(3).plus(-2, velocity).minus(later.velocity),
                velocity.plus(later.velocity).plus(-2, chord));
    }

    /** A stretch of the orbit as a cubic in the fraction of the way. */
    public record Arc(OrbitState start, double spanS, Vec3 square, Vec3 cube) {
        public Vec3 position(double fraction) {
            return start.position.plus(spanS * fraction, start.velocity.plus(fraction, square.plus(fraction, cube)));
        }

        public Vec3 velocity(double fraction) {
            return start.velocity.plus(fraction, square.times(2).plus(3 * fraction, cube));
        }
    }
}
