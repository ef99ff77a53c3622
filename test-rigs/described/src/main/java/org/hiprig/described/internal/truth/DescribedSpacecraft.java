package org.hiprig.described.internal.truth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.hiprig.described.internal.cycle.Columns;
import org.hiprig.described.internal.keys.VehicleKeys;
import org.hiprig.described.internal.units.Actuator;
import org.hiprig.described.internal.units.Efforts;
import org.hiprig.described.internal.units.Fitting;
import org.hiprig.described.internal.units.Luck;
import org.hiprig.described.internal.units.Sensor;
import org.hiprig.described.internal.units.Thruster;
import org.hiprig.described.internal.units.Truth;
import org.hiprig.described.internal.units.Unit;
import org.hiprig.described.internal.units.UnitFault;
import org.hiprig.described.internal.world.Around;
import org.hiprig.described.internal.world.Disturbance;
import org.hiprig.described.internal.world.Environment;
import org.hiprig.described.internal.world.TrueBody;
import org.hiprig.physics.internal.BodyState;
import org.hiprig.physics.internal.WheeledBody;
import org.hiprig.scenario.internal.Moment;
import org.hiprig.scenario.internal.Period;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Thermosphere;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.vehicle.internal.flight.RunEvent;

/** The body with its units. Its integration stops at every sample and at every change of an actuator, and between those follows the motion. */
public final class DescribedSpacecraft {
    /** The fastest turn that is simulated. */
    public static final double FASTEST_DEG_S = 3600;

    /** No step is longer, so that a penumbra is not stepped over. A motion that needs one under the shortest is not simulated. */
    private static final double LONGEST_STEP_S = 1;

    private static final double SHORTEST_STEP_S = 1e-5;

    private final Period period;
    private final Guidance guidance;
    private final WheeledBody body;
    private final OutsideTorque outside;
    private final Map<String, Unit> units = new LinkedHashMap<>();
    private final Sensor[] sensors;
    private final Actuator[] actuators;
    private final OrderQueue orders;
    private final Efforts efforts;
    private final double tankKg;
    private final boolean countsPropellant;
    private Around around;
    private double usedKg;
    private boolean tooFast;

    public DescribedSpacecraft(Scenario scenario) {
        period = scenario.period();
        Luck luck = Luck.of(scenario.get(RunKeys.SEED), scenario.get(RunKeys.WORLD));
        TrueBody drawn = BodyErrors.draw(scenario, luck);
        Environment environment = new Environment(
                scenario.orbit(),
                scenario.epoch(),
                drawn.acting().contains(Disturbance.AERODYNAMIC)
                        ? new Thermosphere(
                                scenario.epoch(), scenario.get(VehicleKeys.SOLAR_FLUX), scenario.get(VehicleKeys.AP))
                        : null);
        around = environment.at(0);
        guidance = new Guidance(scenario, environment);
        outside = new OutsideTorque(drawn, environment);
        Fitting fitting =
                new Fitting(period, luck, drawn.centreOfMass(), scenario.get(VehicleKeys.ALBEDO), new ArrayList<>());
        scenario.get(VehicleKeys.UNITS)
                .forEach(spec -> units.put(spec.name(), spec.kind().build(spec, fitting)));
        sensors = units.values().stream()
                .filter(Sensor.class::isInstance)
                .map(Sensor.class::cast)
                .toArray(Sensor[]::new);
        actuators = units.values().stream()
                .filter(Actuator.class::isInstance)
                .map(Actuator.class::cast)
                .toArray(Actuator[]::new);
        orders = new OrderQueue(actuators, scenario.get(VehicleKeys.OUTPUT_DELAY_S), period);
        efforts = new Efforts(fitting.rotors().size());
        BodyState start = start(scenario, guidance);
        body = new WheeledBody(drawn.inertia(), fitting.rotors(), start.attitude(), start.rate());
        tankKg = scenario.find(VehicleKeys.PROPELLANT_KG).orElse(Double.POSITIVE_INFINITY);
        countsPropellant = Thruster.countPropellant(scenario.get(VehicleKeys.UNITS));
    }

    private static BodyState start(Scenario scenario, Guidance guidance) {
        BodyState usual = scenario.find(VehicleKeys.INITIAL_ATTITUDE)
                .map(attitude -> new BodyState(attitude, Vec3.ZERO, Vec3.ZERO))
                .or(() -> scenario.get(VehicleKeys.TARGETS).stream()
                        .min(Comparator.comparing(target -> target.at().anchor() == Moment.Anchor.START
                                ? target.at().offset().cycles(scenario.units())
                                : target.cycle(scenario).orElse(Long.MAX_VALUE)))
                        .map(guidance::atStart))
                .orElse(new BodyState(Quat.IDENTITY, Vec3.ZERO, Vec3.ZERO));
        return new BodyState(
                usual.attitude(),
                scenario.find(VehicleKeys.INITIAL_RATE)
                        .map(rate -> rate.times(Angles.DEGREE))
                        .orElse(usual.rate()),
                Vec3.ZERO);
    }

    public Guidance guidance() {
        return guidance;
    }

    public void strike(UnitFault fault, boolean starts) {
        Objects.requireNonNull(units.get(fault.unit())).strike(fault, starts);
    }

    public boolean hasActed(UnitFault fault) {
        return Objects.requireNonNull(units.get(fault.unit())).hasActed(fault);
    }

    /** Whether it turns too fast to be simulated any further. */
    public boolean isTooFast() {
        return tooFast;
    }

    public boolean isTankEmpty() {
        return usedKg >= tankKg;
    }

    /** Writes the truth, the target and all readings at the start of a cycle. */
    public void observe(long cycle, double[] channels, Consumer<RunEvent> events) {
        Truth truth = Truth.of(around, body, efforts.dipole());
        for (Sensor sensor : sensors) {
            if (sensor.nextSampleS() <= around.timeS() + Unit.SAME_TIME_S) {
                sensor.sample(truth);
            }
            sensor.deliver(
                    cycle,
                    around.timeS(),
                    channels,
                    Columns.UNITS + sensor.spec().first());
        }
        for (Actuator actuator : actuators) {
            actuator.deliver(body, channels, Columns.UNITS + actuator.spec().first());
        }
        body.attitude().copyTo(channels, Columns.ATTITUDE);
        body.rate().times(1 / Angles.DEGREE).copyTo(channels, Columns.RATE);
        around.sky().position().copyTo(channels, Columns.POSITION);
        around.sky().velocity().copyTo(channels, Columns.VELOCITY);
        truth.field().times(1e9).copyTo(channels, Columns.FIELD);
        channels[Columns.SUNLIGHT] = around.sunlight();
        channels[Columns.PROPELLANT] = countsPropellant ? usedKg : Double.NaN;
        outside.write(truth, channels);
        guidance.write(cycle, body.attitude(), channels, events);
    }

    /** Flies through a cycle, whose channels hold the software's orders, to the start of the next. */
    public void fly(long cycle, double[] channels) {
        orders.add(around.timeS(), channels);
        double endS = period.startS(cycle + 1);
        while (around.timeS() < endS && !tooFast) {
            double sampleS = sampleWhatIsDue();
            double stopS = Math.min(sampleS, orders.deliver(around.timeS()));
            stepToward(stopS > endS - Unit.SAME_TIME_S ? endS : stopS);
        }
    }

    /** Returns the time of the next sample. */
    private double sampleWhatIsDue() {
        double nextS = Double.POSITIVE_INFINITY;
        for (Sensor sensor : sensors) {
            if (sensor.nextSampleS() <= around.timeS() + Unit.SAME_TIME_S) {
                sensor.sample(Truth.of(around, body, efforts.dipole()));
            }
            nextS = sensor.nextSampleS() < nextS ? sensor.nextSampleS() : nextS;
        }
        return nextS;
    }

    private void stepToward(double stopS) {
        double nowS = around.timeS();
        double endS = stopS;
        gatherEfforts(nowS, Math.min(stopS - nowS, LONGEST_STEP_S));
        double longestS = Math.min(
                LONGEST_STEP_S,
                body.longestStepS(efforts.torqueSizes()
                        + efforts.dipole().norm() * around.field().norm()));
        tooFast = !(longestS > SHORTEST_STEP_S && body.rate().norm() < FASTEST_DEG_S * Angles.DEGREE);
        if (tooFast) {
            return;
        }
        if (stopS - nowS > longestS) {
            endS = nowS + (stopS - nowS) / Math.ceil((stopS - nowS) / longestS);
            gatherEfforts(nowS, endS - nowS);
        }
        if (efforts.flowKgS() * (endS - nowS) > tankKg - usedKg) {
            endS = Math.min(endS, nowS + Math.max(Unit.SAME_TIME_S, (tankKg - usedKg) / efforts.flowKgS()));
            usedKg = tankKg;
        } else {
            usedKg += efforts.flowKgS() * (endS - nowS);
        }
        outside.over(around, endS, body, efforts);
        body.step(endS - nowS, efforts.rotorTorques(), outside);
        around = outside.end();
    }

    private void gatherEfforts(double nowS, double stepS) {
        efforts.clear(!isTankEmpty());
        for (Actuator actuator : actuators) {
            actuator.act(efforts, body, nowS, stepS);
        }
    }
}
