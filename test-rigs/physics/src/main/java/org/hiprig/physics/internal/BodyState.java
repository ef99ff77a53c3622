package org.hiprig.physics.internal;

import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/**
 * The rigid body at one instant.
 *
 * @param turned the body rate integrated since the cycle's start: what ideal gyros would have read
 */
public record BodyState(Quat attitude, Vec3 rate, Vec3 turned) {}
