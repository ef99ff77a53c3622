package org.hiprig.hipparcos.internal.setup;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hiprig.hipparcos.internal.ground.Procedure;
import org.hiprig.hipparcos.internal.ground.attitude.AlignmentCalibrator;
import org.hiprig.hipparcos.internal.ground.attitude.Calibration;
import org.hiprig.hipparcos.internal.ground.attitude.KnownDynamics;
import org.hiprig.hipparcos.internal.ground.attitude.KnownSky;
import org.hiprig.hipparcos.internal.ground.attitude.StarFileCopy;
import org.hiprig.hipparcos.internal.keys.GroundKeys;
import org.hiprig.hipparcos.internal.keys.GyroKeys;
import org.hiprig.hipparcos.internal.keys.Parts;
import org.hiprig.hipparcos.internal.keys.SkyKeys;
import org.hiprig.hipparcos.internal.keys.SkySetup;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Epoch;
import org.hiprig.sky.internal.OrbitTrack;
import org.hiprig.sky.internal.Sun;
import org.hiprig.sky.internal.Vec3;

/** What a scenario lets the ground know, with the errors of that knowledge. */
public final class GroundSetup {

    private GroundSetup() {}

    /** The orbit, the scanning law, the design inertia and the calibration; nothing of the true attitude or torques. */
    public static KnownDynamics known(Scenario scenario, Calibration calibration) {
        GroundErrors errors = GroundErrors.of(scenario);
        Vec3 inertiaPercent = errors.inertiaPercent();

        OrbitTrack track = new OrbitTrack(scenario.orbit());
        DoubleFunction<Vec3> position = timeS -> track.apply(timeS + errors.orbitS());
        Epoch epoch = scenario.epoch();
        DoubleFunction<Vec3> velocity =
                timeS -> position.apply(timeS + 1).minus(position.apply(timeS)).plus(Sun.earthVelocity(epoch, timeS));
        Vec3 design = scenario.get(GroundKeys.INERTIA);
        return new KnownDynamics(
                new KnownSky(
                        SkySetup.law(scenario),
                        errors.clockMs() / 1000,
                        Optional.of(velocity).filter(any -> scenario.isOn(SkyKeys.ABERRATION)),
                        Parts.of(scenario).knownStarErrorArcsec(scenario)),
                design.plus(
                        0.01,
                        new Vec3(
                                design.x() * inertiaPercent.x(),
                                design.y() * inertiaPercent.y(),
                                design.z() * inertiaPercent.z())),
                calibration,
                position);
    }

    public static Procedure procedure(Scenario scenario) {
        return new Procedure(
                scenario.get(GroundKeys.OPERATOR_DELAY).cycles(scenario.units()),
                scenario.find(GroundKeys.SPIN_GYRO).stream()
                        .mapToInt(gyro -> gyro - 1)
                        .findFirst(),
                1000 * scenario.get(GroundKeys.COVER_ABOVE_KM));
    }

    /** One that goes by this copy of the star file. */
    public static AlignmentCalibrator alignmentCalibrator(Scenario scenario, StarFileCopy stars) {
        return new AlignmentCalibrator(known(scenario, Calibration.NONE).sky(), stars, scenario.get(GyroKeys.ARW));
    }
}
