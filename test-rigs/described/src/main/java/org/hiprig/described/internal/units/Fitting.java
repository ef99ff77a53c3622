package org.hiprig.described.internal.units;

import java.util.List;
import org.hiprig.physics.internal.WheeledBody;
import org.hiprig.scenario.internal.Period;
import org.hiprig.sky.internal.Vec3;

/**
 * The spacecraft into which units are built for one run.
 *
 * @param centreOfMass the true one
 * @param albedo the share of sunlight that the Earth scatters back
 * @param rotors the wheels so far, to which a wheel adds itself
 */
public record Fitting(Period period, Luck luck, Vec3 centreOfMass, double albedo, List<WheeledBody.Rotor> rotors) {}
