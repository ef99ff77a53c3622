package org.hiprig.described.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.described.internal.cycle.Columns;
import org.hiprig.described.internal.cycle.DescribedEvent;
import org.hiprig.described.internal.flight.Onboard;
import org.hiprig.described.internal.keys.Declarations;
import org.hiprig.described.internal.keys.Target;
import org.hiprig.described.internal.keys.VehicleKeys;
import org.hiprig.described.internal.keys.VehicleRules;
import org.hiprig.described.internal.units.Thruster;
import org.hiprig.described.internal.units.UnitSpec;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.described.Description;
import org.hiprig.obsw.internal.described.control.Torquers;
import org.hiprig.obsw.internal.described.executive.Abilities;
import org.hiprig.obsw.internal.described.executive.DescribedExecutive;
import org.hiprig.obsw.internal.described.executive.Mode;
import org.hiprig.obsw.internal.described.executive.Reported;
import org.hiprig.scenario.internal.Channel;
import org.hiprig.scenario.internal.OrbitKeys;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.TimelineKeys;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.report.Shortfall;

/** Says what the built-in software could not do with a spacecraft, and why. */
final class Unmet {
    /** A body that turns further than this in a cycle, in degrees, has turned away before an order can act. */
    private static final double MOST_TURN_DEG = 45;

    private final Scenario scenario;
    private final Columns columns;
    private final List<Declarations.Command> commands;
    private final int modeChannel;
    private final Map<String, Shortfall> refused = new LinkedHashMap<>();
    private Mode commanded = Mode.AUTOMATIC;
    private double mode = Double.NaN;
    private boolean hasEstimate;
    private double strongestFieldNt;
    private long cycles;

    Unmet(Scenario scenario, Columns columns) {
        this.scenario = scenario;
        this.columns = columns;
        commands = scenario.get(VehicleKeys.COMMANDS);
        modeChannel = columns.of(Reported.MODE);
    }

    void add(long cycle, double[] now) {
        mode = modeChannel < 0 ? Double.NaN : now[modeChannel];
        cycles++;
        double fieldNt = Columns.vector(now, Columns.FIELD).norm();
        strongestFieldNt = fieldNt > strongestFieldNt ? fieldNt : strongestFieldNt;
        hasEstimate = !Double.isNaN(now[Columns.ESTIMATE]);
        for (int command = 0; command < commands.size(); command++) {
            if (now[columns.arrived(command)] != 0) {
                arrived(commands.get(command), cycle, now, columns.arrived(command));
            }
        }
    }

    private void arrived(Declarations.Command command, long cycle, double[] now, int at) {
        int argument = command.arguments().stream().map(Field::name).toList().indexOf(DescribedExecutive.MODE);
        if (command.label().equals(DescribedExecutive.SET_MODE)
                && argument >= 0
                && DescribedExecutive.isMode(now[at + 1 + argument])) {
            commanded = Mode.values()[(int) now[at + 1 + argument]];
        } else {
            refused.putIfAbsent(
                    command.label(),
                    new Shortfall(
                            Shortfall.Kind.COMMAND_REFUSED,
                            "the command " + command.label() + " did nothing",
                            "first at " + scenario.period().clock(cycle)
                                    + "; the built-in software takes only set_mode, with a mode from 0 to 3"));
        }
    }

    /** {@code faults} are those in force at the end. Each is a likelier cause than what the software saw of it, and so is named first. */
    List<Shortfall> shortfalls(MotionScore motion, List<RunEvent> events, List<String> faults) {
        String ofFaults = faults.isEmpty()
                ? ""
                : "a fault was in force (" + faults.stream().limit(3).collect(Collectors.joining("; ")) + "), and ";
        Description description = Onboard.description(scenario);
        List<Shortfall> all = new ArrayList<>(refused.values());
        List<Target> targets = scenario.phases()
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .get(VehicleKeys.TARGETS);
        boolean wantsPointing = !targets.isEmpty() || commanded == Mode.POINT;
        Optional<String> noPointing = Abilities.whyNoPointing(description).filter(why -> wantsPointing);
        noPointing.ifPresent(why -> all.add(software("the built-in software cannot point this spacecraft", why)));
        boolean hasActuators = scenario.dictionary().indicesOf(Channel.Role.ACTUATION).length > 0;
        if (hasActuators
                && commanded != Mode.OFF
                && motion.detumbledAt < 0
                && motion.rateDegS > MotionScore.CALM_DEG_S) {
            Abilities.whyNoBraking(description)
                    .or(() -> whyStillTumbling(motion).map(why -> ofFaults + why))
                    .ifPresent(why -> all.add(software("the built-in software cannot detumble this spacecraft", why)));
        }
        if (noPointing.isEmpty()
                && motion.pointingDeg > MotionScore.NEAR_DEG
                && (commanded == Mode.POINT || commanded == Mode.AUTOMATIC)) {
            whyOffTarget(description, events)
                    .ifPresent(why -> all.add(software("the spacecraft ended off its target", ofFaults + why)));
        }
        all.addAll(ofScenario(targets, events));
        return all;
    }

    private List<Shortfall> ofScenario(List<Target> targets, List<RunEvent> events) {
        List<Shortfall> all = new ArrayList<>();
        VehicleRules.doubtOfHull(scenario)
                .ifPresent(doubt ->
                        all.add(new Shortfall(Shortfall.Kind.KEY, "the hull does not fit the inertia", doubt)));
        events.stream()
                .filter(event -> event.is(DescribedEvent.TOO_FAST))
                .forEach(event -> all.add(new Shortfall(
                        Shortfall.Kind.KEY,
                        "the motion could not be simulated further",
                        "at " + scenario.period().clock(event.cycle()) + " " + event.detail())));
        IntStream.range(0, targets.size())
                .filter(target -> targets.get(target).cycle(scenario).isEmpty())
                .forEach(target -> all.add(new Shortfall(
                        Shortfall.Kind.TIMELINE,
                        "target " + (target + 1) + " never came into force",
                        "its time does not lie in the run")));
        return all;
    }

    /** Empty if it may only need more time. */
    private Optional<String> whyStillTumbling(MotionScore motion) {
        double turnDeg = motion.rateDegS * (scenario.period().seconds() + scenario.get(VehicleKeys.OUTPUT_DELAY_S));
        if (turnDeg > MOST_TURN_DEG) {
            return Optional.of("it turns " + Math.round(turnDeg)
                    + " deg between a sample and the end of its order. Raise vehicle.cycle_hz");
        }
        if (strongestFieldNt < 1e9 * Torquers.WEAKEST_FIELD_T && !Thruster.areAmong(scenario.get(VehicleKeys.UNITS))) {
            return Optional.of("the field never passed " + Math.round(strongestFieldNt)
                    + " nT, which is too weak for torquers. Fit thrusters");
        }
        return Optional.of(
                        "in over an orbit its rate did not fall by a tenth. Its actuators are too weak for its inertia and the disturbances, or a unit has failed")
                .filter(why ->
                        scenario.period().startS(cycles) > scenario.orbit().periodS()
                                && motion.rateDegS > 0.9 * motion.firstRateDegS);
    }

    /** Empty if nothing is known to be wrong, as in the middle of a slew. */
    private Optional<String> whyOffTarget(Description description, List<RunEvent> events) {
        Predicate<DescribedEvent> happened = kind -> events.stream().anyMatch(event -> event.is(kind));
        if (happened.test(DescribedEvent.TANK_EMPTY)) {
            return Optional.of("the tank was empty");
        } else if (!hasEstimate) {
            return Optional.of("the software did not know the attitude; see the rate, and when its sensors were valid");
        } else if (happened.test(DescribedEvent.WHEEL_GIVEN_UP) && mode != Mode.POINT.ordinal()) {
            return Optional.of("the software gave up a wheel, and the rest do not suffice");
        } else if (happened.test(DescribedEvent.WHEEL_FULL)) {
            return Optional.of("a wheel filled up: "
                    + Abilities.whyNoBraking(description)
                            .orElse("more momentum came than the wheels could hold, or was unloaded"));
        }
        return Optional.of("it was still detumbling").filter(why -> mode == Mode.DETUMBLE.ordinal());
    }

    private static Shortfall software(String what, String why) {
        return new Shortfall(Shortfall.Kind.SOFTWARE, what, why);
    }

    /** What a reader should know, though nothing was asked of it. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        List<UnitSpec> units = scenario.get(VehicleKeys.UNITS);
        if (Thruster.areAmong(units)) {
            notes.add("Thrusters turn the body and do not move the orbit."
                    + (Thruster.countPropellant(units) ? "" : " One has no isp_s, so no propellant is counted."));
        }
        if (!units.isEmpty()
                && scenario.get(TimelineKeys.CHECKS).stream()
                        .anyMatch(check -> check.metric().key().contains("knowledge"))) {
            Abilities.whyNoAttitude(Onboard.description(scenario))
                    .ifPresent(why -> notes.add("There is no estimate: " + why + "."));
        }
        scenario.get(VehicleKeys.TELEMETRY).stream()
                .map(Field::name)
                .filter(name -> Stream.of(Reported.values())
                        .noneMatch(value -> value.key().equals(name)))
                .forEach(name -> notes.add(
                        "The built-in software does not send telemetry." + name + ", so that column is empty."));
        if (OrbitKeys.file(scenario).isEmpty()) {
            Stream.of(RunKeys.EPOCH, OrbitKeys.PERIGEE_KM, OrbitKeys.APOGEE_KM, OrbitKeys.INCLINATION_DEG)
                    .filter(key -> !scenario.isGiven(key))
                    .forEach(key -> notes.add(
                            key.path() + " is not given, so it is that of Hipparcos: " + key.fallback() + "."));
        }
        return notes;
    }
}
