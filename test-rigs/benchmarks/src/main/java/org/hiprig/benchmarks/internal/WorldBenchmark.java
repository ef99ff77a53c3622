package org.hiprig.benchmarks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hiprig.drivers.internal.frames.CountsToTransits;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.hipparcos.internal.keys.SkySetup;
import org.hiprig.hipparcos.internal.photometry.CountsBlock;
import org.hiprig.hipparcos.internal.photometry.TransitDetector;
import org.hiprig.hipparcos.internal.scan.StarStrip;
import org.hiprig.hipparcos.internal.setup.Schedule;
import org.hiprig.hipparcos.internal.spacecraft.Spacecraft;
import org.hiprig.hipparcos.internal.wiring.World;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The parts of the simulated world and of the ground's photometry, each for one cycle. */
@State(Scope.Thread)
public class WorldBenchmark {
    private static final int CYCLES = 13_500;
    private static final int COUNTED_CYCLES = 200;

    private final Scenario scenario = ScenarioBuilder.load("three-gyro-apogee").build();
    private final Quat[] attitudes = IntStream.range(0, CYCLES)
            .mapToObj(cycle -> SkySetup.law(scenario).attitude(Cycle.startS(cycle), 0))
            .toArray(Quat[]::new);
    private final List<CountsBlock> counts = new ArrayList<>();
    private final List<ThrusterCommand> firings = new ArrayList<>();

    @Setup
    public void record() {
        Flights.USUAL.fly(
                scenario,
                FlightObserver.ofRecords(cycle -> firings.add(new ThrusterCommand(
                        cycle.cycle(), (int) cycle.get(Housekeeping.ON_X), (int) cycle.get(Housekeeping.ON_Y), (int)
                                cycle.get(Housekeeping.ON_Z)))));
        fly(COUNTED_CYCLES, spacecraft -> counts.add(CountsToTransits.block(spacecraft.countsSample())));
    }

    private void fly(int cycles, Consumer<Spacecraft> afterEach) {
        World world = new World(scenario, new Schedule(scenario), event -> {});
        for (int cycle = 0; cycle < cycles; cycle++) {
            world.fire(firings.get(cycle));
            world.step();
            afterEach.accept(world.spacecraft());
        }
    }

    /** Orbit, five torques, rigid body and every sensor. */
    @Benchmark
    @OperationsPerInvocation(CYCLES)
    public void truthStep(Blackhole sink) {
        fly(CYCLES, spacecraft -> sink.consume(spacecraft.truth()));
    }

    /** The stars near both fields, with the gathering of the strip. */
    @Benchmark
    @OperationsPerInvocation(CYCLES)
    public void starSearch(Blackhole sink) {
        StarStrip strip = new StarStrip(SkySetup.catalogue(scenario), 32 * Angles.ARCMIN, 12, star -> star);
        for (Quat attitude : attitudes) {
            double xAxis = strip.aim(attitude);
            strip.visit(xAxis + 29 * Angles.DEGREE, 37 * Angles.ARCMIN, sink::consume);
            strip.visit(xAxis - 29 * Angles.DEGREE, 37 * Angles.ARCMIN, sink::consume);
        }
    }

    /** 640 samples in each of two channels. */
    @Benchmark
    @OperationsPerInvocation(COUNTED_CYCLES)
    public void photonStream(Blackhole sink) {
        fly(COUNTED_CYCLES, spacecraft -> sink.consume(spacecraft.countsSample()));
    }

    /** Finding and fitting the transits in those counts. */
    @Benchmark
    @OperationsPerInvocation(COUNTED_CYCLES)
    public void scanRateFit(Blackhole sink) {
        counts.forEach(new TransitDetector(TransitDetector.Method.LIKELIHOOD, sink::consume)::add);
    }
}
