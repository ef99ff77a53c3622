package org.hiprig.described.internal.keys;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.hipparchus.util.FastMath;
import org.hiprig.described.internal.units.Thruster;
import org.hiprig.described.internal.units.UnitSpec;
import org.hiprig.described.internal.units.Wheel;
import org.hiprig.described.internal.world.Disturbance;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.physics.internal.Inertia;
import org.hiprig.physics.internal.WheeledBody;
import org.hiprig.physics.internal.hull.FacetedHull;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioRules;
import org.hiprig.scenario.internal.SoftwareChoice;
import org.hiprig.sky.internal.Igrf;

/** What must hold between the keys of a described spacecraft. */
public final class VehicleRules {
    private VehicleRules() {}

    public static void check(Scenario scenario) {
        if (scenario.find(VehicleKeys.INERTIA).isEmpty()) {
            throw anywhere(scenario)
                    .error(
                            "the vehicle lacks 'inertia_kg_m2'",
                            "Add its three rows, as [[0.2, 0, 0], [0, 0.2, 0], [0, 0, 0.1]]");
        }
        if (scenario.find(VehicleKeys.CYCLE_HZ).isPresent()
                && scenario.find(VehicleKeys.CYCLE_S).isPresent()) {
            throw ScenarioRules.blame(scenario, VehicleKeys.CYCLE_S, VehicleKeys.CYCLE_HZ)
                    .error(
                            "both vehicle.cycle_hz and vehicle.cycle_s are given",
                            "Keep one; a key with no value takes back one from 'extends'");
        }
        if (scenario.cycles() > Integer.MAX_VALUE) {
            throw scenario.node(RunKeys.DURATION).wrong("duration", "Keep it to " + Integer.MAX_VALUE + " cycles");
        }
        if (scenario.find(RunKeys.SOFTWARE)
                .filter(choice -> !(choice instanceof SoftwareChoice.BuiltIn))
                .isPresent()) {
            throw scenario.node(RunKeys.SOFTWARE)
                    .place()
                    .error("a described spacecraft flies only the built-in software", "Leave it out");
        }
        checkDates(scenario);
        checkUnits(scenario);
        checkCentreOfMass(scenario);
    }

    /** A recording's scenario has no hull, so this is asked only of one that is to fly. */
    public static void checkHull(Scenario scenario) {
        if (scenario.find(VehicleKeys.HULL).isEmpty()
                && scenario.get(VehicleKeys.TORQUES).stream().anyMatch(Disturbance::needsHull)) {
            throw anywhere(scenario)
                    .error(
                            "the vehicle has no hull for light and air to press on",
                            "Add one, such as 'hull: {box_m: [0.1, 0.1, 0.3]}', or give 'torques: [gravity-gradient, magnetic]'");
        }
    }

    /** Says why the hull's size is probably in the wrong unit. It may be right all the same, if the hull is only a part of the spacecraft. */
    public static Optional<String> doubtOfHull(Scenario scenario) {
        double inertia = scenario.get(VehicleKeys.INERTIA).diagonal().largest();
        return scenario.find(VehicleKeys.HULL)
                .map(hull -> hull.bounds().size())
                .filter(sizeM -> inertia < HullReader.FLIMSIEST * FastMath.pow(sizeM, 5)
                        || inertia > HullReader.DENSEST * FastMath.pow(sizeM, 5))
                .filter(sizeM -> scenario.get(VehicleKeys.TORQUES).stream().anyMatch(Disturbance::needsHull))
                .map(sizeM -> "no spacecraft that is " + Words.rounded(sizeM, 3) + " m across has "
                        + Words.rounded(inertia, 3) + " kg m2. Check the units of both");
    }

    /** The place of the first key of the vehicle that was written. */
    private static Place anywhere(Scenario scenario) {
        return VehicleKeys.all().stream()
                .filter(scenario::isGiven)
                .map(key -> scenario.node(key).place())
                .findFirst()
                .orElse(scenario.node(RunKeys.NAME).place());
    }

    private static void checkDates(Scenario scenario) {
        Instant first = LocalDate.of(Igrf.FIRST_YEAR, 1, 1).atStartOfDay().toInstant(ZoneOffset.UTC);
        Instant last = LocalDate.of(Igrf.LAST_YEAR, 1, 1).atStartOfDay().toInstant(ZoneOffset.UTC);
        Instant start = scenario.get(RunKeys.EPOCH);
        Instant end = start.plusSeconds((long) scenario.period().startS(scenario.cycles()));
        if (start.isBefore(first) || end.isAfter(last)) {
            throw ScenarioRules.blame(scenario, RunKeys.EPOCH, RunKeys.DURATION)
                    .error(
                            "the run lasts from " + start + " to " + end
                                    + ", and the field model IGRF-14 holds from the start of " + Igrf.FIRST_YEAR
                                    + " to that of " + Igrf.LAST_YEAR,
                            "Choose an epoch and a duration within that. The same day of an earlier year has the same Sun");
        }
    }

    private static void checkUnits(Scenario scenario) {
        List<UnitSpec> units = scenario.get(VehicleKeys.UNITS);
        units.forEach(unit -> unit.kind().check(unit, scenario.period().seconds()));
        Inertia locked = scenario.get(VehicleKeys.INERTIA);
        if (WheeledBody.withoutRotors(locked, Wheel.rotors(units)).principalMoments()[0]
                < locked.principalMoments()[0] / 2) {
            throw ScenarioRules.blame(scenario, VehicleKeys.INERTIA, VehicleKeys.UNITS)
                    .error(
                            "the wheels' rotors make up over half of the spacecraft's inertia",
                            "Check that each wheel's inertia_kg_m2 is in kg m2, and that the vehicle's includes them");
        }
        if (scenario.find(VehicleKeys.PROPELLANT_KG).isPresent() && !Thruster.countPropellant(units)) {
            throw scenario.node(VehicleKeys.PROPELLANT_KG)
                    .place()
                    .error(
                            "nothing says how fast the tank empties",
                            "Give thrusters that each have an isp_s, or leave this key out");
        }
    }

    /** Plates may be only a part of the spacecraft, so the centre of mass may lie outside them, but not far. */
    private static void checkCentreOfMass(Scenario scenario) {
        scenario.find(VehicleKeys.HULL).map(FacetedHull::bounds).ifPresent(bounds -> {
            double offM = scenario.get(VehicleKeys.CENTRE_OF_MASS)
                    .minus(bounds.centre())
                    .norm();
            if (offM > 10 * bounds.size()) {
                throw ScenarioRules.blame(scenario, VehicleKeys.CENTRE_OF_MASS, VehicleKeys.HULL)
                        .error(
                                "the centre of mass lies " + Words.rounded(offM, 3)
                                        + " m from the middle of a hull that is " + Words.rounded(bounds.size(), 3)
                                        + " m across",
                                "Give it in metres, from the same origin as the hull");
            }
        });
    }
}
