package org.hiprig.obsw.internal.executive;

import org.hiprig.obsw.internal.CycleOutputs;
import org.hiprig.obsw.internal.EarlierRevisionMode;
import org.hiprig.obsw.internal.Firing;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.commanding.CommandDispatch;
import org.hiprig.obsw.internal.commanding.CommandQueue;
import org.hiprig.obsw.internal.commanding.PatchLoader;
import org.hiprig.obsw.internal.control.BandController;
import org.hiprig.obsw.internal.dictionary.Parameter;
import org.hiprig.obsw.internal.dictionary.Parameters;
import org.hiprig.obsw.internal.estimation.GyroProjection;
import org.hiprig.obsw.internal.estimation.Navigation;
import org.hiprig.obsw.internal.packets.Packets;
import org.hiprig.obsw.internal.patching.CodeSlots;
import org.hiprig.obsw.internal.patching.Linker;
import org.hiprig.obsw.internal.patching.SlotInputs;
import org.hiprig.obsw.internal.spy.SpyStore;
import org.hiprig.obsw.internal.telemetry.Telemetry;
import org.hiprig.obsw.internal.thrusters.Thrusters;

/**
 * The flight software: state, sensor inputs and telecommands in; on-times and telemetry out.
 *
 * <p>It powers up with no filter running and control off. All configuration comes by telecommand, so its inputs alone
 * determine its outputs. Call it from one thread.
 */
public final class Executive
        implements FlightSoftware, FlightSoftware.OpenLoop, FlightSoftware.ReadableParameters, EarlierRevisionMode {
    private final Parameters parameters = new Parameters();
    private final Telemetry telemetry = new Telemetry();
    private final GyroProjection gyros = new GyroProjection(telemetry);
    private final Navigation navigation = new Navigation(parameters, telemetry);
    private final BandController controller = new BandController(parameters);
    private final Thrusters thrusters = new Thrusters(parameters, telemetry);
    private final SpyStore spy = new SpyStore(telemetry);
    private final CodeSlots slots =
            new CodeSlots(new SlotInputs(parameters, gyros, navigation, thrusters), controller, thrusters, telemetry);
    private final PatchLoader patches;
    private final CommandQueue commands;
    private final HousekeepingWriter housekeeping;
    private long cycle;

    public Executive(Linker linker) {
        patches = new PatchLoader(parameters, gyros, navigation, spy, slots, linker, telemetry);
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

    @Override
    public void keepToFirstRevision() {
        patches.keepToOnePatch();
        slots.controlWhileUnsettled();
    }

    @Override
    public void forgetUnseenRestarts() {
        slots.forgetUnseenRestarts();
    }
}
