package org.hiprig.hipparcos.internal.spacecraft;

import java.util.List;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.drivers.internal.samples.GyroSample;
import org.hiprig.drivers.internal.samples.MapperSample;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.drivers.internal.samples.TimedSample;
import org.hiprig.hipparcos.internal.scan.Ephemeris;
import org.hiprig.hipparcos.internal.scan.ScanningLaw;
import org.hiprig.hipparcos.internal.spacecraft.devices.ActiveFaults;
import org.hiprig.hipparcos.internal.spacecraft.devices.GasThrusters;
import org.hiprig.hipparcos.internal.spacecraft.devices.Gyros;
import org.hiprig.hipparcos.internal.spacecraft.devices.StarMapper;
import org.hiprig.hipparcos.internal.spacecraft.devices.TimedSensor;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Motion;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Truth;
import org.hiprig.physics.internal.BodyState;
import org.hiprig.physics.internal.Inertia;
import org.hiprig.physics.internal.RigidBody;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.StarCatalogue;
import org.hiprig.sky.internal.Surroundings;
import org.hiprig.sky.internal.Vec3;
import org.jspecify.annotations.Nullable;

/** The simulated spacecraft, stepped one cycle at a time. Call it from one thread. */
public final class Spacecraft {

    private final Ephemeris ephemeris;
    private final StarCatalogue catalogue;
    private final long seed;
    private final ActiveFaults faults = new ActiveFaults();
    private final Gyros gyros;
    private final Climate climate;
    private SpacecraftDesign design;
    private RigidBody body;
    private StarMapper mapper;
    private final TimedSensor[] sensors;
    private final TimedSample[] samples;
    private GasThrusters thrusters;
    private BodyState state;
    private @Nullable Motion lastMotion;
    private Vec3 turnedBefore = Vec3.ZERO;
    private Truth truth;
    private MapperSample mapperSample;

    public Spacecraft(SpacecraftDesign design, Ephemeris ephemeris, StarCatalogue catalogue, long seed) {
        this.design = design;
        this.ephemeris = ephemeris;
        this.catalogue = catalogue;
        this.seed = seed;
        body = new RigidBody(design.disturbances().inertia());
        climate = new Climate(design.weather(), seed);
        gyros = new Gyros(design.gyros(), faults, seed);
        mapper = new StarMapper(design.mapper(), catalogue, faults, seed);
        sensors = design.sensors().stream()
                .map(sensor -> sensor.build(faults, seed))
                .toArray(TimedSensor[]::new);
        samples = design.sensors().stream().map(TimedSensor.Design::firstSample).toArray(TimedSample[]::new);
        thrusters = new GasThrusters(design.thrusters(), design.disturbances().inertia(), faults, seed);
        state = new BodyState(design.attitude(), design.rate(), Vec3.ZERO);
        Surroundings around = ephemeris.at(0);
        mapperSample = new MapperSample(0, mapper.status(around, state.attitude()), List.of());
        truth = Truth.of(0, around, state, torques(0, around, state.attitude()), mapperSample.status());
    }

    /** Goes on from the present motion with other figures for the same devices. One whose figures stay is not touched. */
    public void change(SpacecraftDesign next) {
        Inertia inertia = next.disturbances().inertia();
        gyros.change(next.gyros());
        if (!next.mapper().equals(design.mapper())) {
            mapper = new StarMapper(next.mapper(), catalogue, faults, seed);
        }
        for (int i = 0; i < sensors.length; i++) {
            if (!next.sensors().get(i).equals(design.sensors().get(i))) {
                sensors[i] = next.sensors().get(i).build(faults, seed);
            }
        }
        if (!next.thrusters().equals(design.thrusters())
                || !inertia.equals(design.disturbances().inertia())) {
            thrusters = new GasThrusters(next.thrusters(), inertia, faults, seed);
        }
        body = new RigidBody(inertia);
        design = next;
    }

    /** Flies to the start of the next cycle, firing as commanded. */
    public void step(ThrusterCommand command) {
        long cycle = truth.cycle() + 1;
        double endS = cycle * 16 / 15.0;
        // The disturbances change little in a cycle, so their value at its middle serves for all of it.
        Quat halfway = state.attitude().times(Quat.ofRotation(state.rate().times(Motion.CYCLE_S / 2)));
        double middleS = endS - Motion.CYCLE_S / 2;
        Vec3[] torques = torques(middleS, ephemeris.at(middleS), halfway);
        Motion motion = new Motion(body, state, Vec3.sum(torques), thrusters.fire(command));
        turnedBefore = turnedBefore.plus(state.turned());
        lastMotion = motion;
        state = motion.end();

        Surroundings around = ephemeris.at(endS);
        gyros.follow(state.turned());
        mapperSample = mapper.observe(cycle, motion, around);
        for (int i = 0; i < sensors.length; i++) {
            samples[i] = sensors[i].observe(cycle, motion, around);
        }
        truth = Truth.of(cycle, around, state, torques, mapperSample.status());
    }

    private Vec3[] torques(double tS, Surroundings around, Quat attitude) {
        return design.disturbances().all(around, attitude, state.rate(), climate.at(tS));
    }

    /** The body rate integrated from the start of the run to a time in the last cycle flown, or before the start. */
    public Vec3 turnedAt(double tS) {
        if (lastMotion == null) {
            return state.rate().times(tS);
        }
        return turnedBefore.plus(
                lastMotion.at(tS - (truth.cycle() - 1) * 16 / 15.0).turned());
    }

    public Truth truth() {
        return truth;
    }

    public ActiveFaults faults() {
        return faults;
    }

    /** This cycle's sample of a type; null if no sensor is fitted that gives it. */
    public @Nullable Message sample(Class<? extends Message> type) {
        if (type == GyroSample.class) {
            return gyros.sample(truth.cycle());
        }
        for (TimedSample sample : samples) {
            if (sample.getClass() == type) {
                return sample;
            }
        }
        return type == MapperSample.class ? mapperSample : null;
    }

    /** Made anew at each call, and always the same. */
    public CountsSample countsSample() {
        return mapper.counts(truth.cycle());
    }

    /** The rate, in rad/s, that the errors of the gyros whose bits are set add to the nominal scan. Those in {@code replaced} add none. */
    public Vec3 gyroDrift(int selected, int replaced) {
        return gyros.apparentRate(selected, replaced, Vec3.Z.times(ScanningLaw.SCAN_RATE));
    }
}
