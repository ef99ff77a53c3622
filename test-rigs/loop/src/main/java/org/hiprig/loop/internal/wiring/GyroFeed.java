package org.hiprig.loop.internal.wiring;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.hiprig.drivers.internal.stream.StreamDriver;
import org.hiprig.input.internal.Words;
import org.hiprig.loop.internal.events.BenchEvent;
import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.scenario.internal.GyroKeys;
import org.hiprig.scenario.internal.GyroMode;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.spacecraft.internal.devices.Gyros;
import org.jspecify.annotations.Nullable;

/** Turns a streaming unit's three angles into those of the five flight gyros, with or without the simulated motion. */
final class GyroFeed {
    private final LinkContext context;
    private final Quat mounting;
    private final boolean overlay;
    private final double calibrationS;
    private @Nullable Vec3 offset;

    GyroFeed(LinkContext context) {
        this.context = context;
        Scenario scenario = context.scenario();
        mounting = scenario.get(GyroKeys.MOUNTING);
        overlay = scenario.get(GyroKeys.MODE) == GyroMode.OVERLAY;
        offset = scenario.find(GyroKeys.OFFSET)
                .map(rate -> rate.times(Angles.ARCSEC))
                .orElse(overlay ? null : Vec3.ZERO);
        calibrationS = offset == null
                ? Math.max(Cycle.SECONDS, scenario.get(GyroKeys.CALIBRATION).seconds(scenario.orbit()))
                : 0;
    }

    double calibrationS() {
        return calibrationS;
    }

    /** False if the unit's angles are not known at that time, or its offset not yet. */
    boolean deliver(StreamDriver driver, double timeS, SensorInputs inputs) {
        if (offset == null) {
            calibrate(driver);
        }
        double[] angles = driver.anglesAt(timeS);
        if (angles == null || offset == null) {
            return false;
        }
        Vec3 body = mounting.rotate(Vec3.of(angles).plus(-timeS, offset))
                .plus(overlay ? context.world().spacecraft().turnedAt(timeS) : Vec3.ZERO);
        for (int gyro = 0; gyro < SensorInputs.GYROS; gyro++) {
            inputs.setGyro(gyro, Gyros.AXES.get(gyro).dot(body));
        }
        return true;
    }

    private void calibrate(StreamDriver driver) {
        double[] mean = driver.meanRateOver(calibrationS);
        if (mean != null) {
            offset = Vec3.of(mean);
            context.report(
                    BenchEvent.GYRO_OFFSET,
                    "taking off the measured offset, in arcsec/s: "
                            + Arrays.stream(mean)
                                    .mapToObj(rate -> Words.rounded(rate / Angles.ARCSEC, 5))
                                    .collect(Collectors.joining(", ")));
        }
    }
}
