package org.hiprig.obsw.internal.hipparcos.executive;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.hipparcos.CycleOutputs;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.TimedInput;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.obsw.internal.hipparcos.packets.PatchImage;
import org.hiprig.obsw.internal.hipparcos.patching.Linker;
import org.hiprig.obsw.internal.hipparcos.patching.PatchRules;
import org.junit.jupiter.api.Test;

class AllocationTest {
    private static final double[] ATTITUDE = {0, 0, 0, 1};
    private static final double[] STAR = {1, 0, 0, 0, 0};

    private static final int CYCLES = 400;

    private final SensorInputs sensors = new SensorInputs();
    private final CycleOutputs out = new CycleOutputs();
    private final Packets uplink = Packets.forUplink();

    /** Too few cycles run for the optimising compiler to hide an allocation; the first pass only loads the classes. */
    @Test
    void aCycleAllocatesNothing() {
        byte[][] commands = everyCommand();
        fly(new Executive(Linker.NONE, new PatchRules()), commands);
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        int firings = 0;
        // The virtual machine itself allocates a little when it first compiles a method, so the least of a few passes
        // counts.
        for (int pass = 0; pass < 4; pass++) {
            Executive executive = new Executive(Linker.NONE, new PatchRules());
            long before = thread.getCurrentThreadAllocatedBytes();
            firings = fly(executive, commands);
            least = Math.min(least, thread.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(firings).isPositive();
        assertThat(least).isZero();
    }

    private int fly(Executive executive, byte[][] commands) {
        int firings = 0;
        for (int cycle = 0; cycle < CYCLES; cycle++) {
            sensors.clear();
            uplink.clear();
            for (int gyro = 0; gyro < 5 && cycle % 50 != 7; gyro++) {
                sensors.setGyro(gyro, cycle * (gyro < 3 ? 2e-5 : 180 * Cycle.ARCSEC));
            }
            sensors.addTransit(0.5, 7, 7);
            sensors.set(TimedInput.TRACKER, 0.2, ATTITUDE);
            sensors.set(TimedInput.INSTRUMENT, 0.5, STAR);
            if (cycle < commands.length) {
                uplink.add(commands[cycle]);
            }
            executive.step(sensors, uplink, out);
            firings += out.firing().isNone() ? 0 : 1;
        }
        return firings;
    }

    private static byte[][] everyCommand() {
        List<CommandRequest> commands = new ArrayList<>();
        commands.add(CommandRequest.now(Telecommand.SET_ESTIMATOR, 2, 1));
        PatchImage patch = new PatchImage(List.of(CommandRequest.now(Telecommand.SET_PARAMETER, 0, 25)), new byte[0]);
        commands.addAll(patch.load());
        commands.add(patch.activation(false));
        // A second one, which the rollback below removes.
        commands.addAll(patch.load());
        commands.add(patch.activation(false));
        for (Telecommand command : Telecommand.values()) {
            commands.add(CommandRequest.now(
                    command,
                    command.arguments().stream()
                            .mapToDouble(field -> Math.min(1, field.max()))
                            .toArray()));
        }
        commands.add(CommandRequest.now(Telecommand.SET_OMEGA0, 0));
        commands.add(CommandRequest.now(Telecommand.SET_LAW, 0, 0, 0, 1));
        commands.add(new CommandRequest(Telecommand.SET_ESTIMATOR, 250, 3, 2));
        commands.add(CommandRequest.now(
                Telecommand.SET_GAINS,
                DoubleStream.concat(
                                DoubleStream.of(2, 0),
                                DoubleStream.generate(() -> 1e-4).limit(84))
                        .toArray()));
        commands.add(new CommandRequest(Telecommand.SET_STATE, 55, 2, 0, 0, 0, 0, 0, 0));
        commands.add(CommandRequest.now(
                Telecommand.LOAD_STARS,
                IntStream.range(40, 90)
                        .boxed()
                        .flatMapToDouble(i -> DoubleStream.of(i * Rig.T - 0.5, 0, 300, 7))
                        .toArray()));
        commands.add(new CommandRequest(Telecommand.START_SPY, 100, 255, 2));
        commands.add(new CommandRequest(Telecommand.DUMP_SPY, 200));
        return Stream.concat(commands.stream().map(command -> command.encode(0)), Stream.of(new byte[20]))
                .toArray(byte[][]::new);
    }
}
