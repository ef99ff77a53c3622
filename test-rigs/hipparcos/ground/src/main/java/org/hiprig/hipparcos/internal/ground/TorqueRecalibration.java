package org.hiprig.hipparcos.internal.ground;

import java.util.Optional;
import org.hiprig.hipparcos.internal.ground.attitude.Calibration;
import org.hiprig.hipparcos.internal.ground.attitude.Calibrator;
import org.hiprig.hipparcos.internal.ground.attitude.KnownDynamics;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;

/** Calibrates Ad and Bd again during a run, from the telemetry of whichever filter is in control. */
final class TorqueRecalibration {
    /** The cycles of one turn of the spacecraft. */
    private static final long CYCLES = 7200;

    /** Nearer the Earth's centre, its own torques swamp the Sun's. */
    private static final double LEAST_DISTANCE_M = 2.5e7;

    private final KnownDynamics known;
    private Calibrator calibrator;
    private long cycles;
    private long lastCycle = -1;

    TorqueRecalibration(KnownDynamics known) {
        this.known = known;
        calibrator = new Calibrator(known.law());
    }

    /** Empty until it has had a whole turn in lock with no break. */
    Optional<Calibration> follow(Contact contact, LockWatch watch) {
        boolean usable = !watch.isLost()
                && contact.get(Housekeeping.RAW_MAPPER) == 0
                && known.position().apply(Cycle.startS(contact.cycle())).norm() > LEAST_DISTANCE_M;
        if (cycles > 0 && (!usable || contact.cycle() != lastCycle + 1)) {
            calibrator = new Calibrator(known.law());
            cycles = 0;
        }
        lastCycle = contact.cycle();
        if (usable) {
            cycles++;
            calibrator.add(
                    contact.cycle(),
                    contact.get(Housekeeping.MAPPER_OBSERVING) == 1 ? contact.get(Housekeeping.EST_PSI) : Double.NaN,
                    contact.get(Housekeeping.ON_Z),
                    contact.get(Housekeeping.OMEGA0));
        }
        if (cycles < CYCLES || cycles % 100 != 0 || !watch.reaches(LockWatch.Certainty.STEADY)) {
            return Optional.empty();
        }
        return calibrator
                .fit()
                .map(Calibrator.Result::calibration)
                .map(found -> new Calibration(
                        found.adArcsec(),
                        found.bdArcsec(),
                        known.calibration().thrusterZ(),
                        known.calibration().alignment()));
    }
}
