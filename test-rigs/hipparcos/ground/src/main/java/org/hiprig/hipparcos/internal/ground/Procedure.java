package org.hiprig.hipparcos.internal.ground;

import java.util.OptionalInt;

/**
 * How the ground goes about a recovery.
 *
 * @param delayCycles how long it waits for the operators
 * @param spinGyro a z gyro, from 0, that is too poor for the filter but gives a first measure of the spin
 * @param coverAboveM the altitude over which the stations reach the spacecraft
 */
public record Procedure(long delayCycles, OptionalInt spinGyro, double coverAboveM) {}
