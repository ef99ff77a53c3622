package org.hiprig.loop.internal.setup;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hiprig.ground.internal.Procedure;
import org.hiprig.ground.internal.attitude.AlignmentCalibrator;
import org.hiprig.ground.internal.attitude.Calibration;
import org.hiprig.ground.internal.attitude.KnownDynamics;
import org.hiprig.ground.internal.attitude.KnownSky;
import org.hiprig.ground.internal.attitude.StarFileCopy;
import org.hiprig.scenario.internal.GroundKeys;
import org.hiprig.scenario.internal.GyroKeys;
import org.hiprig.scenario.internal.ModelRevision;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.SkyKeys;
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
                        scenario.law(),
                        errors.clockMs() / 1000,
                        Optional.of(velocity).filter(any -> scenario.isOn(SkyKeys.ABERRATION)),
                        scenario.hasRevision(ModelRevision.WATCHFUL_GROUND)
                                ? scenario.starErrorArcsec()
                                : KnownSky.USUAL_STAR_ERROR),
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
                !scenario.hasRevision(ModelRevision.WATCHFUL_GROUND),
                scenario.get(GroundKeys.OPERATOR_DELAY).cycles(scenario.orbit()),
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
