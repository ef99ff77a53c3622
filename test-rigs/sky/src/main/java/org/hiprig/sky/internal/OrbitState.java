package org.hiprig.sky.internal;

/** Position and velocity from the Earth's centre. */
public record OrbitState(Vec3 position, Vec3 velocity) {
    /** The state a fraction of the way to one {@code spanS} later, by cubic Hermite interpolation. */
    OrbitState toward(OrbitState later, double spanS, double fraction) {
        Vec3 chord = later.position.minus(position).times(1 / spanS);
        Vec3 square = chord.times(3).plus(-2, velocity).minus(later.velocity);
        Vec3 cube = velocity.plus(later.velocity).plus(-2, chord);
        return new OrbitState(
                position.plus(spanS * fraction, velocity.plus(fraction, square.plus(fraction, cube))),
                velocity.plus(fraction, square.times(2).plus(3 * fraction, cube)));
    }
}
