package org.hiprig.described.internal.world;

import org.hiprig.sky.internal.Earthshine;
import org.hiprig.sky.internal.Surroundings;
import org.hiprig.sky.internal.Vec3;

/**
 * What is around the spacecraft at one time, in J2000 axes.
 *
 * @param sky the orbit, the Sun and the Moon. Its field and its air are not used
 * @param field the Earth's, in tesla
 * @param sunlight the share of the Sun's disc that is in view
 */
public record Around(
        double timeS, Surroundings sky, Vec3 field, double densityKgM3, double sunlight, Earthshine earthshine) {}
