package org.hiprig.obsw.internal.hipparcos.dictionary;

import static org.hiprig.obsw.internal.contract.Field.choice;
import static org.hiprig.obsw.internal.contract.Field.flag;
import static org.hiprig.obsw.internal.contract.Field.number;
import static org.hiprig.obsw.internal.contract.Field.real;
import static org.hiprig.obsw.internal.contract.Field.signed;

import java.util.Arrays;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.WireType;

/** The fields of the packet that every cycle sends. Each holds at the cycle's start. */
public enum Housekeeping {
    ESTIMATOR(choice("estimator", Filter.values(), "the filter in control")),
    MONITOR(choice("monitor", Filter.values(), "the filter that runs beside the one in control")),
    GATE(choice("gate", Gate.values(), "gate of the filter in control")),
    CONTROL(flag("control", "whether band control is on")),
    EST_PHI(real("est_phi_arcsec", "arcsec", "estimated error angle about x")),
    EST_THETA(real("est_theta_arcsec", "arcsec", "estimated error angle about y")),
    EST_PSI(real("est_psi_arcsec", "arcsec", "estimated error angle about z")),
    EST_DX(real("est_dx_arcsec_s", "arcsec/s", "estimated gyro drift about x")),
    EST_DY(real("est_dy_arcsec_s", "arcsec/s", "estimated gyro drift about y")),
    EST_DZ(real(
            "est_dz_arcsec_s",
            "arcsec/s",
            "the estimated gyro drift about z with three gyros, or the scan rate less the nominal with two")),
    MONITOR_PHI(real("monitor_phi_arcsec", "arcsec", "the error angle about x as the monitor filter estimates it")),
    MONITOR_THETA(real("monitor_theta_arcsec", "arcsec", "the error angle about y as the monitor filter estimates it")),
    MONITOR_PSI(real("monitor_psi_arcsec", "arcsec", "the error angle about z as the monitor filter estimates it")),
    PSI1(real(
            "psi1_arcsec",
            "arcsec",
            "the part of the two-gyro filter's psi that follows from its rate and the firings")),
    PSI2(real(
            "psi2_arcsec",
            "arcsec",
            "the part of the two-gyro filter's psi that follows from gamma since the last star")),
    PSID(real("psid_arcsec", "arcsec", "the part of the two-gyro filter's psi that follows from the z-torque model")),
    GAMMA(real(
            "gamma_arcsec_s2",
            "arcsec/s2",
            "the acceleration about z that the two-gyro filter finds beyond its torque model")),
    ON_X(signed("on_x_rtc", WireType.I16, "rtc", 80, "thruster on-time about x, from this cycle's start")),
    ON_Y(signed("on_y_rtc", WireType.I16, "rtc", 80, "thruster on-time about y, from this cycle's start")),
    ON_Z(signed("on_z_rtc", WireType.I16, "rtc", 80, "thruster on-time about z, from this cycle's start")),
    PLUS_Z_SUM(number("plus_z_sum_rtc", WireType.U32, "rtc", 0, 2e9, "+z on-time since the last reset")),
    MINUS_Z_SUM(number("minus_z_sum_rtc", WireType.U32, "rtc", 0, 2e9, "-z on-time since the last reset")),
    Z_INHIBITED(flag("z_inhibited", "whether z firings are stopped, by a command, the on-time limit or a patch")),
    GYROS_SELECTED(Field.set("gyros_selected", Telecommand.gyroNames(), "the gyros in use")),
    GYROS_VALID(Field.set("gyros_valid", Telecommand.gyroNames(), "the gyros that gave a sample")),
    GYRO_1(real("gyro_1_arcsec", "arcsec", "the angle that gyro 1 turned through in the cycle before")),
    GYRO_2(real("gyro_2_arcsec", "arcsec", "the angle that gyro 2 turned through in the cycle before")),
    GYRO_3(real("gyro_3_arcsec", "arcsec", "the angle that gyro 3 turned through in the cycle before")),
    GYRO_4(real("gyro_4_arcsec", "arcsec", "the angle that gyro 4 turned through in the cycle before")),
    GYRO_5(real("gyro_5_arcsec", "arcsec", "the angle that gyro 5 turned through in the cycle before")),
    MAPPER_OBSERVING(flag("mapper_observing", "the star mapper reported, neither blinded nor shuttered")),
    STARS_ON_BOARD(number("stars_on_board", WireType.U16, "", 0, 65_535, "entries in the star file")),
    OMEGA0(signed("omega0_deg", WireType.F64, "deg", 360, "the scanning law's phase at cycle 0")),
    TRACKER_QX(real("tracker_qx", "", "the x part of the star tracker's quaternion, tracker to J2000")),
    TRACKER_QY(real("tracker_qy", "", "the y part of the star tracker's quaternion, tracker to J2000")),
    TRACKER_QZ(real("tracker_qz", "", "the z part of the star tracker's quaternion, tracker to J2000")),
    TRACKER_QW(real("tracker_qw", "", "the scalar part of the star tracker's quaternion, tracker to J2000")),
    RAW_MAPPER(flag("raw_mapper", "the star mapper's raw counts are being sent down")),
    PATCH(Field.choice("patch", PatchState.values(), "how far a patch has come")),
    PATCH_PHI(real("patch_phi_arcsec", "arcsec", "the error angle about x as a patch estimates it, in control or not")),
    PATCH_THETA(
            real("patch_theta_arcsec", "arcsec", "the error angle about y as a patch estimates it, in control or not")),
    PATCH_PSI(real("patch_psi_arcsec", "arcsec", "the error angle about z as a patch estimates it, in control or not")),
    PATCH_ON_X(
            real("patch_on_x_rtc", "rtc", "the on-time about x that a patch's controller asks for, in control or not")),
    PATCH_ON_Y(
            real("patch_on_y_rtc", "rtc", "the on-time about y that a patch's controller asks for, in control or not")),
    PATCH_ON_Z(
            real("patch_on_z_rtc", "rtc", "the on-time about z that a patch's controller asks for, in control or not")),
    GYROLESS_WX(real("gyroless_wx_arcsec_s", "arcsec/s", "the gyroless filter's body rate about x, in control or not")),
    GYROLESS_WY(real("gyroless_wy_arcsec_s", "arcsec/s", "the gyroless filter's body rate about y, in control or not")),
    GYROLESS_WZ(real("gyroless_wz_arcsec_s", "arcsec/s", "the gyroless filter's body rate about z, in control or not")),
    GYROLESS_SIGMA_X(real(
            "gyroless_sigma_x_arcsec", "arcsec", "the standard deviation of the gyroless filter's attitude about x")),
    GYROLESS_SIGMA_Y(real(
            "gyroless_sigma_y_arcsec", "arcsec", "the standard deviation of the gyroless filter's attitude about y")),
    GYROLESS_SIGMA_Z(real(
            "gyroless_sigma_z_arcsec", "arcsec", "the standard deviation of the gyroless filter's attitude about z")),
    GYROLESS_TORQUE_X(
            real("gyroless_torque_x_un_m", "uN m", "the outside torque about x that the gyroless filter finds")),
    GYROLESS_TORQUE_Y(
            real("gyroless_torque_y_un_m", "uN m", "the outside torque about y that the gyroless filter finds")),
    GYROLESS_TORQUE_Z(
            real("gyroless_torque_z_un_m", "uN m", "the outside torque about z that the gyroless filter finds")),
    GYROLESS_OUTLIERS(real(
            "gyroless_outliers",
            "",
            "the readings of star tracker and instrument that the gyroless filter has refused so far"));

    private final Field field;

    Housekeeping(Field field) {
        this.field = field;
    }

    public Field field() {
        return field;
    }

    /** The values of a packet that says nothing: zeros, and NaN for what is real. */
    public static double[] blank() {
        return Arrays.stream(values())
                .mapToDouble(housekeeping -> housekeeping.field.type().isWhole() ? 0 : Double.NaN)
                .toArray();
    }
}
