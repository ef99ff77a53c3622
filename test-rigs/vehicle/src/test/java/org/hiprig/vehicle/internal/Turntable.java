package org.hiprig.vehicle.internal;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.function.Consumer;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.output.internal.text.Sha256;
import org.hiprig.physics.internal.Noise;
import org.hiprig.scenario.internal.Action;
import org.hiprig.scenario.internal.Channel;
import org.hiprig.scenario.internal.Channel.Role;
import org.hiprig.scenario.internal.Dictionary;
import org.hiprig.scenario.internal.FaultType;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.KeyTable;
import org.hiprig.scenario.internal.KeyValues;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.Occurrence;
import org.hiprig.scenario.internal.Period;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.flight.ActionQueue;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.Flight;
import org.hiprig.vehicle.internal.flight.Playback;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;
import org.hiprig.vehicle.internal.judging.Judging;
import org.hiprig.vehicle.internal.judging.Measure;
import org.hiprig.vehicle.internal.report.Account;
import org.hiprig.vehicle.internal.report.Scoring;
import org.hiprig.vehicle.internal.software.HostedSoftware;
import org.hiprig.vehicle.internal.software.Processor;

/** The smallest vehicle: a table that one wheel turns about one axis, at 10 Hz. Its software should bring it to zero. */
public final class Turntable implements Vehicle, Judging {
    private static final KeyTable KEYS = new KeyTable().with(Key.Trait.FIXED);
    static final Key<Double> START = KEYS.number("turntable.start_deg", "10", -180, 180, "", "the first angle");
    static final Key<Double> NOISE = KEYS.number("turntable.noise_deg", "0.01", 0, 1, "", "the encoder's noise");
    public static final Metric FINAL_ERROR = new Metric.Named("final_error_deg", "the last angle's size");
    public static final Measure POINTING =
            new Measure("pointing_deg", "pointing", "deg", 0.1, "the largest angle after 10 s");
    private static final int ANGLE = 0;
    private static final int RATE = 1;
    private static final int ENCODER = 2;
    private static final int ESTIMATE = 3;
    private static final int DRIVE = 4;
    private static final List<Channel> CHANNELS = List.of(
            Channel.of("angle_deg", "deg", Role.WORLD, "True angle"),
            Channel.of("rate_deg_s", "deg/s", Role.WORLD, "True rate"),
            Channel.of("encoder_deg", "deg", Role.WORLD, "Measured angle"),
            Channel.of("estimate_deg", "deg", Role.ESTIMATE, "Estimated angle"),
            Channel.of("drive_deg_s2", "deg/s2", Role.ACTUATION, "What the wheel should give"));

    @Override
    public String name() {
        return "the turntable";
    }

    @Override
    public String section() {
        return "turntable";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(START, NOISE);
    }

    @Override
    public Dictionary dictionary(KeyValues values) {
        List<FaultType> faults =
                List.of(new FaultType("wheel-dead", "The wheel gives no torque.", List.of(), none -> new Action() {}));
        return new Dictionary(
                new Period(1, 10), CHANNELS, List.of(FINAL_ERROR), faults, List.of(), List.of(), List.of());
    }

    /** It is critically damped at 1 rad/s. A request is angle and rate, and an answer estimate and drive. */
    @Override
    public FlightSoftware.Factory builtIn(Scenario scenario) {
        Processor control = (cycle, request, length) -> {
            DoubleBuffer in = ByteBuffer.wrap(request).order(LITTLE_ENDIAN).asDoubleBuffer();
            return doubles(in.get(0), -in.get(0) - 2 * in.get(1));
        };
        return new FlightSoftware.Factory(
                new FlightSoftware.Identity("the turntable's controller", Sha256.of("1")),
                () -> hosted(control, scenario));
    }

    private static ByteBuffer doubles(double first, double second) {
        return ByteBuffer.allocate(16).order(LITTLE_ENDIAN).putDouble(0, first).putDouble(8, second);
    }

    private static CycleData.Plain blank() {
        return new CycleData.Plain(0, new double[CHANNELS.size()], new Packets(1, 16));
    }

    /** Runs the software on the sensors' channels, and fills in its own. */
    private static CycleData control(FlightSoftware software, long cycle, CycleData.Plain reused) {
        double[] now = reused.channels();
        now[ESTIMATE] = Double.NaN;
        now[DRIVE] = 0;
        ((HostedSoftware) software)
                .exchange(cycle, doubles(now[ENCODER], now[RATE]).array(), 16, answer -> {
                    now[ESTIMATE] = answer.order(LITTLE_ENDIAN).getDouble();
                    now[DRIVE] = answer.getDouble();
                });
        reused.telemetry().clear();
        reused.telemetry().add(doubles(now[ESTIMATE], now[DRIVE]).array());
        return new CycleData.Plain(cycle, now, reused.telemetry());
    }

    @Override
    public Flight open(Scenario scenario, FlightSoftware software, Pace pace, RunObserver observer) {
        Noise noise = new Noise(scenario.get(RunKeys.SEED), "encoder");
        CycleData.Plain data = blank();
        double[] now = data.channels();
        now[ANGLE] = scenario.get(START);
        double[] strength = {1};
        ActionQueue faults = new ActionQueue(
                scenario.units(),
                Occurrence.before(scenario.cycles(), scenario),
                (dead, starts) -> strength[0] = starts ? 0 : 1,
                observer::event);
        return new Flight() {
            @Override
            public CycleData step(long cycle) {
                now[ANGLE] += 0.1 * now[RATE] + 0.005 * strength[0] * now[DRIVE];
                now[RATE] += 0.1 * strength[0] * now[DRIVE];
                now[ENCODER] = now[ANGLE] + scenario.get(NOISE) * noise.normal();
                faults.advanceTo(cycle);
                return control(software, cycle, data);
            }

            @Override
            public ActionQueue actions() {
                return faults;
            }
        };
    }

    @Override
    public Playback playback(Scenario recorded, String scenarioYaml, ByteBuffer header) {
        CycleData.Plain stored = blank();
        CycleData.Plain again = blank();
        return new Playback() {
            @Override
            public CycleData read(long cycle, ByteBuffer bytes) {
                return stored.read(cycle, bytes);
            }

            @Override
            public Rerun rerun(FlightSoftware software, Consumer<RunEvent> events) {
                return then -> {
                    System.arraycopy(then.channels(), 0, again.channels(), 0, ESTIMATE);
                    return control(software, then.cycle(), again);
                };
            }
        };
    }

    @Override
    public Scoring scoring(Scenario scenario, boolean recorded) {
        return new Scoring() {
            private double last = Double.NaN;

            @Override
            public void cycle(CycleData cycle) {
                last = Math.abs(cycle.channels()[ANGLE]);
            }

            @Override
            public Account finish(Metrics metrics) {
                metrics.put(FINAL_ERROR, last);
                return () -> "The table ended " + metrics.text(FINAL_ERROR) + " deg off.";
            }
        };
    }

    @Override
    public Judging judging() {
        return this;
    }

    @Override
    public List<Measure> measures() {
        return List.of(POINTING, Measure.CHECKS_PERCENT);
    }

    @Override
    public Meter meter() {
        return () -> new Stretch() {
            private double largest = Double.NaN;

            @Override
            public void add(CycleData cycle) {
                double size = Math.abs(cycle.channels()[ANGLE]);
                largest = cycle.cycle() < 100 || largest >= size ? largest : size;
            }

            @Override
            public double get(Measure measure) {
                return largest;
            }
        };
    }
}
