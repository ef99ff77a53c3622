package org.hiprig.hipparcos.internal.setup;

import static org.hiprig.sky.internal.Angles.ARCSEC;

import java.util.List;
import org.hiprig.hipparcos.internal.keys.OnboardKeys;
import org.hiprig.hipparcos.internal.keys.SkyKeys;
import org.hiprig.hipparcos.internal.keys.SkySetup;
import org.hiprig.hipparcos.internal.scan.ScanningLaw;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Truth;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.physics.internal.Noise;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/** Stands in for the attitude determination that came before the run: the true first state, plus the scenario's error. */
public final class StartingState {
    /** How far from its place a calibrated Sun sensor may leave the axis (published). */
    private static final double DEPOINTING = 0.6 * Angles.DEGREE;

    private StartingState() {}

    /** {@code gyroDrift} is the rate, in rad/s, that the gyros' drifts make the body seem to have, as far as it is known. */
    public static List<CommandRequest> commands(Scenario scenario, Truth truth, Vec3 gyroDrift) {
        if (!scenario.get(SkyKeys.PHASE_KNOWN)) {
            return List.of(CommandRequest.now(Telecommand.SET_ESTIMATOR, Filter.NONE.ordinal(), Filter.NONE.ordinal()));
        }
        Quat law = SkySetup.law(scenario).attitude(0, scenario.radians(SkyKeys.OMEGA0_DEG));
        Vec3 now = law.inverse().times(truth.attitude()).errorAngles();
        Vec3 angles = now.plus(ARCSEC, scenario.get(OnboardKeys.START_ANGLE_ERROR));
        Vec3 drift = gyroDrift.times(1 / ARCSEC).plus(scenario.get(OnboardKeys.START_DRIFT_ERROR));
        double rateOffset =
                (truth.rate().z() - ScanningLaw.SCAN_RATE) / ARCSEC + scenario.get(OnboardKeys.START_RATE_ERROR);
        Vec3 then = SkySetup.law(scenario)
                .attitude(1, scenario.radians(SkyKeys.OMEGA0_DEG))
                .inverse()
                .times(truth.attitude())
                .times(Quat.ofRotation(truth.rate()))
                .errorAngles();
        Vec3 moved = then.minus(now);
        Vec3 angleRates = new Vec3(arcsec(moved.x()), arcsec(moved.y()), arcsec(moved.z()))
                .plus(scenario.get(OnboardKeys.START_RATE_ERROR), new Vec3(1, 1, 1));
        return BootLoad.running(scenario).stream()
                .map(filter -> {
                    Vec3 rates = switch (filter) {
                        case GYROLESS -> angleRates;
                        case TWO_GYRO -> new Vec3(drift.x(), drift.y(), rateOffset);
                        default -> drift;
                    };
                    return CommandRequest.now(
                            Telecommand.SET_STATE,
                            filter.ordinal(),
                            arcsec(angles.x()),
                            arcsec(angles.y()),
                            arcsec(angles.z()),
                            rates.x(),
                            rates.y(),
                            rates.z());
                })
                .toList();
    }

    /** The true first attitude. If the phase is not known it is drawn from the seed, and owes nothing to Omega0. */
    static Quat attitude(Scenario scenario) {
        if (scenario.get(SkyKeys.PHASE_KNOWN)) {
            return SkySetup.law(scenario).attitude(0, scenario.radians(SkyKeys.OMEGA0_DEG));
        }
        Noise draws = new Noise(scenario.get(RunKeys.SEED), "first-attitude");
        Vec3 tilt = Vec3.direction(draws.uniform(0, Angles.TURN), 0).times(DEPOINTING * Math.sqrt(draws.uniform(0, 1)));
        return SkySetup.law(scenario).attitude(0, draws.uniform(0, Angles.TURN)).times(Quat.ofRotation(tilt));
    }

    private static double arcsec(double angle) {
        return Angles.wrap(angle) / ARCSEC;
    }
}
