package org.hiprig.hipparcos.internal.spin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.FastMath;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.hipparcos.internal.ground.spin.Bias;
import org.hiprig.hipparcos.internal.ground.spin.SpinFit;
import org.hiprig.hipparcos.internal.ground.spin.SpinFrame;
import org.hiprig.hipparcos.internal.ground.spin.SpinSolution;
import org.hiprig.hipparcos.internal.keys.GroundKeys;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.hipparcos.internal.keys.SkySetup;
import org.hiprig.hipparcos.internal.keys.SunEarthKeys;
import org.hiprig.hipparcos.internal.scan.ScanningLaw;
import org.hiprig.hipparcos.internal.spacecraft.devices.SunEarthSensors;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Earth;
import org.hiprig.sky.internal.Vec3;
import org.jspecify.annotations.Nullable;

/** Reads the Sun and Earth sensors through a run, and scores what the ground makes of their frames. */
public final class SpinSurvey implements FlightObserver {
    /** Sixteen seconds. */
    private static final int FRAME_CYCLES = 15;
    /** Ten days; no axis stays put for longer. */
    private static final int MAX_FRAMES = 54_000;

    private final ScanningLaw law;
    private final boolean drifting;
    private final SunEarthSensors.Figures figures;
    private final SunEarthSensors sensors;
    private final List<SpinFrame> frames = new ArrayList<>();
    private final List<Vec3> trueAxes = new ArrayList<>();
    private @Nullable SpinSolution solution;

    public SpinSurvey(Scenario scenario) {
        law = SkySetup.law(scenario);
        drifting = scenario.get(GroundKeys.SPIN_DRIFT);
        figures = new SunEarthSensors.Figures(
                scenario.radians(SunEarthKeys.MOUNTING_DEG),
                scenario.get(SunEarthKeys.BIASES_DEG).stream()
                        .map(Math::toRadians)
                        .toList(),
                scenario.get(SunEarthKeys.NOISE_DEG).times(Angles.DEGREE));
        sensors = new SunEarthSensors(figures, scenario.get(RunKeys.SEED));
    }

    @Override
    public void cycle(CycleRecord record) {
        if (record.cycle() % FRAME_CYCLES == 0 && record.covered() && frames.size() < MAX_FRAMES) {
            Vec3 sun = law.sun(record.timeS());
            Vec3 position = record.truth().position();
            SunEarthSensors.Reading reading = sensors.observe(record.truth(), sun);
            frames.add(new SpinFrame(
                    record.timeS(),
                    sun,
                    position.unit().times(-1),
                    FastMath.asin(Earth.RADIUS_M / position.norm()),
                    reading.sunAngle(),
                    reading.earthWidth(),
                    reading.dihedral()));
            trueAxes.add(record.truth().attitude().rotate(Vec3.Z));
        }
    }

    /** Solves the frames, after the run. */
    public void score(Metrics metrics) {
        SpinSolution found = new SpinFit(frames, figures.mounting(), new double[Bias.values().length], drifting)
                .solve()
                .orElse(null);
        solution = found;
        if (found != null) {
            Vec3 middle = trueAxes.get(trueAxes.size() / 2);
            metrics.put(
                    HipparcosMetric.SPIN_AXIS_ERROR_DEG,
                    Math.toDegrees(middle.angleTo(found.state().axis())));
            metrics.put(
                    HipparcosMetric.SPIN_AXIS_WANDER_DEG,
                    Math.toDegrees(
                            trueAxes.stream().mapToDouble(middle::angleTo).max().orElseThrow()));
            metrics.put(
                    HipparcosMetric.SPIN_BIAS_ERROR_SIGMAS,
                    Arrays.stream(Bias.values())
                            .filter(bias -> !found.held().contains(bias))
                            .mapToDouble(bias -> Math.abs(found.state().bias(bias)
                                            - figures.biases().get(bias.ordinal()))
                                    / found.sigma(bias))
                            .max()
                            .orElse(Double.NaN));
            metrics.put(HipparcosMetric.SPIN_BIASES_HELD, found.held().size());
        }
    }

    public void write(RunFolder folder, String name) {
        SpinFrameFile.write(folder.path().resolve(RunFolder.SPIN_FRAMES), frames);
        if (solution != null) {
            folder.write(RunFolder.SPIN_PAGE, new SpinReport(frames, solution).html(name));
        }
    }
}
