package org.hiprig.obsw.internal.hipparcos.executive;

import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.hipparcos.CycleOutputs;
import org.hiprig.obsw.internal.hipparcos.Firing;
import org.hiprig.obsw.internal.hipparcos.HipparcosSoftware;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.commanding.CommandDispatch;
import org.hiprig.obsw.internal.hipparcos.commanding.CommandQueue;
import org.hiprig.obsw.internal.hipparcos.commanding.PatchLoader;
import org.hiprig.obsw.internal.hipparcos.control.BandController;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameters;
import org.hiprig.obsw.internal.hipparcos.estimation.GyroProjection;
import org.hiprig.obsw.internal.hipparcos.estimation.Navigation;
import org.hiprig.obsw.internal.hipparcos.patching.CodeSlots;
import org.hiprig.obsw.internal.hipparcos.patching.Linker;
import org.hiprig.obsw.internal.hipparcos.patching.PatchRules;
import org.hiprig.obsw.internal.hipparcos.patching.SlotInputs;
import org.hiprig.obsw.internal.hipparcos.spy.SpyStore;
import org.hiprig.obsw.internal.hipparcos.telemetry.Telemetry;
import org.hiprig.obsw.internal.hipparcos.thrusters.Thrusters;

/**
 * The flight software: state, sensor inputs and telecommands in; on-times and telemetry out.
 *
 * <p>It powers up with no filter running and control off. All configuration comes by telecommand, so its inputs alone
 * determine its outputs. Call it from one thread.
 */
public final class Executive
        implements HipparcosSoftware, HipparcosSoftware.OpenLoop, HipparcosSoftware.ReadableParameters {
    private final Parameters parameters = new Parameters();
    private final Telemetry telemetry = new Telemetry();
    private final GyroProjection gyros = new GyroProjection(telemetry);
    private final Navigation navigation = new Navigation(parameters, telemetry);
    private final BandController controller = new BandController(parameters);
    private final Thrusters thrusters = new Thrusters(parameters, telemetry);
    private final SpyStore spy = new SpyStore(telemetry);
    private final CodeSlots slots;
    private final PatchLoader patches;
    private final CommandQueue commands;
    private final HousekeepingWriter housekeeping;
    private long cycle;

    public Executive(Linker linker, PatchRules rules) {
        slots = new CodeSlots(
                new SlotInputs(parameters, gyros, navigation, thrusters), controller, thrusters, rules, telemetry);
        patches = new PatchLoader(parameters, gyros, navigation, spy, slots, linker, rules, telemetry);
        commands = new CommandQueue(
                new CommandDispatch(parameters, gyros, navigation, controller, thrusters, spy, telemetry.downlink()),
                patches,
                telemetry);
        housekeeping = new HousekeepingWriter(gyros, navigation, controller, thrusters, patches, slots);
    }

    /** Runs the next cycle. Commands act after the filters, so that an uplinked state holds at this cycle's start. */
    @Override
    public void step(SensorInputs sensors, Packets uplink, CycleOutputs out) {
        telemetry.open(cycle, out.telemetry());
        gyros.project(sensors);
        navigation.propagate(gyros, thrusters.lastFiring());
        navigation.update(sensors, cycle);
        spy.record(gyros, thrusters.lastFiring(), cycle);
        commands.executeDue(uplink, cycle);
        thrusters.fire(slots.request(navigation.inControl(), cycle, sensors.mapperObserving()), out.firing());
        housekeeping.write(sensors, telemetry);
        cycle++;
    }

    @Override
    public double parameter(Parameter parameter) {
        return parameters.get(parameter);
    }

    @Override
    public void assumeFired(int xRtc, int yRtc, int zRtc) {
        thrusters.lastFiring().set(Firing.X, xRtc);
        thrusters.lastFiring().set(Firing.Y, yRtc);
        thrusters.lastFiring().set(Firing.Z, zRtc);
    }
}
