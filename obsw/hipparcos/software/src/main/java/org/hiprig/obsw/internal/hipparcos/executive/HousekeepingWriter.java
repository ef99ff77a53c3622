package org.hiprig.obsw.internal.hipparcos.executive;

import static org.hiprig.obsw.internal.hipparcos.dictionary.Cycle.ARCSEC;

import java.util.Arrays;
import org.hiprig.obsw.internal.hipparcos.Firing;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.commanding.PatchLoader;
import org.hiprig.obsw.internal.hipparcos.control.BandController;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.estimation.GyroProjection;
import org.hiprig.obsw.internal.hipparcos.estimation.GyrolessFilter;
import org.hiprig.obsw.internal.hipparcos.estimation.Navigation;
import org.hiprig.obsw.internal.hipparcos.estimation.OnBoardFilter;
import org.hiprig.obsw.internal.hipparcos.estimation.TwoGyroFilter;
import org.hiprig.obsw.internal.hipparcos.patching.CodeSlots;
import org.hiprig.obsw.internal.hipparcos.telemetry.Telemetry;
import org.hiprig.obsw.internal.hipparcos.thrusters.Thrusters;

/** Gathers the housekeeping packet from the parts of the flight software. */
final class HousekeepingWriter {
    private final double[] values = new double[Housekeeping.values().length];
    private final GyroProjection gyros;
    private final Navigation navigation;
    private final BandController controller;
    private final Thrusters thrusters;
    private final PatchLoader patches;
    private final CodeSlots slots;

    HousekeepingWriter(
            GyroProjection gyros,
            Navigation navigation,
            BandController controller,
            Thrusters thrusters,
            PatchLoader patches,
            CodeSlots slots) {
        this.patches = patches;
        this.slots = slots;
        this.gyros = gyros;
        this.navigation = navigation;
        this.controller = controller;
        this.thrusters = thrusters;
    }

    void write(SensorInputs sensors, Telemetry telemetry) {
        Arrays.fill(values, Double.NaN);
        gatherFilters();
        gatherPatch();
        gatherThrusters();
        gatherSensors(sensors);
        set(Housekeeping.RAW_MAPPER, telemetry.downlink().rawMapper() ? 1 : 0);
        telemetry.write(TelemetryType.HOUSEKEEPING, values);
    }

    private void gatherFilters() {
        OnBoardFilter filter = navigation.inControl();
        set(Housekeeping.ESTIMATOR, (filter == null ? Filter.NONE : filter.kind()).ordinal());
        set(Housekeeping.GATE, (filter == null ? Gate.EXTENDED : filter.gate()).ordinal());
        if (filter != null) {
            set(Housekeeping.EST_PHI, filter.phi() / ARCSEC);
            set(Housekeeping.EST_THETA, filter.theta() / ARCSEC);
            set(Housekeeping.EST_PSI, filter.psi() / ARCSEC);
            set(Housekeeping.EST_DX, filter.dx() / ARCSEC);
            set(Housekeeping.EST_DY, filter.dy() / ARCSEC);
            set(Housekeeping.EST_DZ, filter.dz() / ARCSEC);
        }
        OnBoardFilter monitor = navigation.monitor();
        set(Housekeeping.MONITOR, (monitor == null ? Filter.NONE : monitor.kind()).ordinal());
        if (monitor != null) {
            set(Housekeeping.MONITOR_PHI, monitor.phi() / ARCSEC);
            set(Housekeeping.MONITOR_THETA, monitor.theta() / ARCSEC);
            set(Housekeeping.MONITOR_PSI, monitor.psi() / ARCSEC);
        }
        if (navigation.running(Filter.TWO_GYRO) instanceof TwoGyroFilter twoGyro) {
            set(Housekeeping.PSI1, twoGyro.psi1() / ARCSEC);
            set(Housekeeping.PSI2, twoGyro.psi2() / ARCSEC);
            set(Housekeeping.PSID, twoGyro.psid() / ARCSEC);
            set(Housekeeping.GAMMA, twoGyro.gamma() / ARCSEC);
        }
        if (navigation.running(Filter.GYROLESS) instanceof GyrolessFilter gyroless) {
            for (int axis = 0; axis < Firing.AXES; axis++) {
                values[Housekeeping.GYROLESS_WX.ordinal() + axis] = gyroless.bodyRate(axis) / ARCSEC;
                values[Housekeeping.GYROLESS_SIGMA_X.ordinal() + axis] = gyroless.angleSigma(axis) / ARCSEC;
                values[Housekeeping.GYROLESS_TORQUE_X.ordinal() + axis] = gyroless.torque(axis) * 1e6;
            }
            set(Housekeeping.GYROLESS_OUTLIERS, navigation.outliers());
        }
        set(Housekeeping.STARS_ON_BOARD, navigation.stars().size());
        set(Housekeeping.OMEGA0, navigation.omega0Deg());
    }

    private void gatherPatch() {
        set(Housekeeping.PATCH, patches.state().ordinal());
        for (int axis = 0; axis < Firing.AXES; axis++) {
            values[Housekeeping.PATCH_PHI.ordinal() + axis] = slots.angleArcsec(axis);
            values[Housekeeping.PATCH_ON_X.ordinal() + axis] = slots.requestRtc(axis);
            if (slots.estimateInControl()) {
                values[Housekeeping.EST_PHI.ordinal() + axis] = slots.angleInControlArcsec(axis);
            }
        }
    }

    private void gatherThrusters() {
        set(Housekeeping.CONTROL, controller.isEnabled() ? 1 : 0);
        set(Housekeeping.ON_X, thrusters.lastFiring().rtc(Firing.X));
        set(Housekeeping.ON_Y, thrusters.lastFiring().rtc(Firing.Y));
        set(Housekeeping.ON_Z, thrusters.lastFiring().rtc(Firing.Z));
        set(Housekeeping.PLUS_Z_SUM, thrusters.plusZSumRtc());
        set(Housekeeping.MINUS_Z_SUM, thrusters.minusZSumRtc());
        set(Housekeeping.Z_INHIBITED, thrusters.isZInhibited() ? 1 : 0);
    }

    private void gatherSensors(SensorInputs sensors) {
        set(Housekeeping.GYROS_SELECTED, gyros.selection());
        set(Housekeeping.GYROS_VALID, sensors.gyrosValid());
        for (int gyro = 0; gyro < SensorInputs.GYROS; gyro++) {
            values[Housekeeping.GYRO_1.ordinal() + gyro] = gyros.increment(gyro) / ARCSEC;
        }
        set(Housekeeping.MAPPER_OBSERVING, sensors.mapperObserving() ? 1 : 0);
        for (int part = 0; part < 4; part++) {
            values[Housekeeping.TRACKER_QX.ordinal() + part] = sensors.trackerQuaternion(part);
        }
    }

    private void set(Housekeeping field, double value) {
        values[field.ordinal()] = value;
    }
}
