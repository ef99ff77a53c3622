package org.hiprig.hipparcos.internal.flight;

import java.util.Optional;
import java.util.function.DoublePredicate;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.hipparcos.internal.ground.attitude.AlignmentCalibrator;
import org.hiprig.hipparcos.internal.ground.attitude.StarFileCopy;
import org.hiprig.hipparcos.internal.setup.GroundSetup;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.scenario.internal.Scenario;

/** Shows the ground's alignment calibrator a run or a recording: the star file as it went up, and the telemetry. */
public final class AlignmentReader implements FlightObserver {
    private final StarFileCopy stars = new StarFileCopy();
    private final AlignmentCalibrator calibrator;
    private final DoublePredicate wanted;

    /** {@code wanted} is asked of each cycle's time. */
    public AlignmentReader(Scenario scenario, DoublePredicate wanted) {
        this.wanted = wanted;
        calibrator = GroundSetup.alignmentCalibrator(scenario, stars);
    }

    @Override
    public void exchanged(SensorInputs inputs, Packets uplink, Packets telemetry) {
        stars.follow(uplink);
    }

    @Override
    public void cycle(CycleRecord record) {
        stars.forgetBefore(record.timeS());
        if (wanted.test(record.timeS())) {
            record.packets().forEach(calibrator::add);
        }
    }

    public Optional<AlignmentCalibrator.Result> fit() {
        return calibrator.fit();
    }
}
