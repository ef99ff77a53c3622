package org.hiprig.sky.internal;

/**
 * A catalogue star.
 *
 * @param index its position in the catalogue
 * @param direction unit vector, J2000
 */
public record Star(int index, Vec3 direction, double vtMag, double btMag) {}
