package org.hiprig.hipparcos.internal.wiring;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.hipparcos.internal.ground.GroundAction;
import org.hiprig.hipparcos.internal.keys.Actions;
import org.hiprig.hipparcos.internal.keys.SkySetup;
import org.hiprig.hipparcos.internal.scan.Ephemeris;
import org.hiprig.hipparcos.internal.setup.Schedule;
import org.hiprig.hipparcos.internal.setup.WorldSetup;
import org.hiprig.hipparcos.internal.spacecraft.Spacecraft;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.scenario.internal.Action;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.vehicle.internal.flight.ActionQueue;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.jspecify.annotations.Nullable;

/** The simulated spacecraft with its timeline of faults, as the devices' ends of the links see it. */
public final class World implements ServedDevices {
    private final Ephemeris ephemeris;
    private final Spacecraft spacecraft;
    private final ActionQueue actions;

    private ThrusterCommand command = ThrusterCommand.none(0);
    private Consumer<GroundAction> ground = action -> {};
    private BiConsumer<Actions.LinkTrouble, Boolean> links = (trouble, holds) -> {};

    public World(Scenario scenario, Schedule schedule, Consumer<RunEvent> events) {

        ephemeris = new Ephemeris(scenario.epoch(), scenario.orbit(), SkySetup.law(scenario));
        spacecraft = new Spacecraft(
                WorldSetup.design(scenario), ephemeris, SkySetup.catalogue(scenario), scenario.get(RunKeys.SEED));
        actions = new ActionQueue(scenario.units(), schedule.ofWorld(), this::apply, events);
    }

    /** Goes on under another scenario. */
    public void change(Scenario next, Schedule schedule) {
        spacecraft.change(WorldSetup.design(next));
        actions.replan(cycle(), schedule.ofWorld());
    }

    /** Names who is told when the timeline calls on the ground. */
    public void onGroundAction(Consumer<GroundAction> listener) {
        ground = listener;
    }

    /** Names who is told when a fault of the links starts or ends. */
    void onLinkTrouble(BiConsumer<Actions.LinkTrouble, Boolean> listener) {
        links = listener;
    }

    /** Flies on to the next cycle, firing if a command for this one has come. */
    @Override
    public void step() {
        long cycle = cycle();
        actions.advanceTo(cycle);
        spacecraft.step(commandFor(cycle));
    }

    private void apply(Action action, boolean starts) {
        if (action instanceof Actions.DeviceFault device) {
            if (starts) {
                spacecraft.faults().start(device.fault());
            } else {
                spacecraft.faults().end(device.fault());
            }
        } else if (action instanceof Actions.LinkTrouble trouble) {
            links.accept(trouble, starts);
        } else if (action instanceof Actions.Ground onGround) {
            ground.accept(onGround.action());
        }
    }

    public ActionQueue actions() {
        return actions;
    }

    @Override
    public @Nullable Message sample(Device device, long cycle) {
        if (cycle != cycle() || !device.isSensor()) {
            return null;
        }
        Message sample = spacecraft.sample(device.codec().type());
        return sample == null ? device.unfitted(cycle) : sample;
    }

    @Override
    public @Nullable CountsSample counts(long cycle) {
        return cycle == cycle() ? spacecraft.countsSample() : null;
    }

    @Override
    public boolean fire(ThrusterCommand received) {
        if (received.cycle() != cycle()) {
            return received.equals(command);
        }
        command = received;
        return true;
    }

    @Override
    public long cycle() {
        return spacecraft.truth().cycle();
    }

    /** The command that was fired in the cycle before this one, or that has come for this one. */
    public ThrusterCommand commandFor(long cycle) {
        return command.cycle() == cycle ? command : ThrusterCommand.none(cycle);
    }

    public Spacecraft spacecraft() {
        return spacecraft;
    }

    /** The true phi, theta and psi now, in arcsec, against the scanning law with this Omega0. */
    public Vec3 errorAnglesArcsec(double omega0Deg) {
        Quat law = ephemeris.lawAttitude(Cycle.startS(cycle()), omega0Deg * Angles.DEGREE);
        return law.inverse()
                .times(spacecraft.truth().attitude())
                .quickErrorAngles()
                .times(1 / Angles.ARCSEC);
    }
}
