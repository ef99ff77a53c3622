package org.hiprig.benchmarks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.hipparcos.CycleOutputs;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.TimedInput;
import org.hiprig.obsw.internal.hipparcos.executive.Executive;
import org.hiprig.obsw.internal.hipparcos.patching.Linker;
import org.hiprig.obsw.internal.hipparcos.patching.PatchRules;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One cycle of the flight software, on the inputs and telecommands of four hours at apogee. */
@State(Scope.Thread)
public class FlightSoftwareBenchmark {
    private static final int CYCLES = 13_500;

    @Param({"three-gyro", "two-gyro"})
    String filter = "";

    private final List<SensorInputs> inputs = new ArrayList<>();
    private final List<Packets> uplinks = new ArrayList<>();
    private final CycleOutputs outputs = new CycleOutputs();

    @Setup
    public void record() {
        Packets none = new Packets(0, 0);
        Flights.USUAL.fly(
                ScenarioBuilder.load(filter + "-apogee")
                        .set("duration=" + CYCLES + " cycles")
                        .build(),
                new FlightObserver() {
                    @Override
                    public void exchanged(SensorInputs sensed, Packets uplink, Packets telemetry) {
                        inputs.add(copy(sensed));
                        Packets kept = uplink.count() == 0 ? none : new Packets(uplink.count(), uplink.totalBytes());
                        IntStream.range(0, uplink.count()).forEach(packet -> kept.add(uplink.copy(packet)));
                        uplinks.add(kept);
                    }
                });
    }

    private static SensorInputs copy(SensorInputs from) {
        SensorInputs to = new SensorInputs();
        IntStream.range(0, SensorInputs.GYROS).forEach(gyro -> to.setGyro(gyro, from.gyroAngle(gyro)));
        IntStream.range(0, from.transits())
                .forEach(i -> to.addTransit(from.transitAgeS(i), from.transitVtMag(i), from.transitBtMag(i)));
        to.set(
                TimedInput.TRACKER,
                from.trackerAgeS(),
                from.trackerQuaternion(0),
                from.trackerQuaternion(1),
                from.trackerQuaternion(2),
                from.trackerQuaternion(3));
        if (from.mapperObserving()) {
            to.setMapperObserving();
        }
        return to;
    }

    @Benchmark
    @OperationsPerInvocation(CYCLES)
    public CycleOutputs cycle() {
        Executive executive = new Executive(Linker.NONE, new PatchRules());
        for (int cycle = 0; cycle < CYCLES; cycle++) {
            executive.step(inputs.get(cycle), uplinks.get(cycle), outputs);
        }
        return outputs;
    }
}
