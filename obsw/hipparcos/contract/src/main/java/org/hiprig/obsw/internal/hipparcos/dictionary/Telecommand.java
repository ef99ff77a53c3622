package org.hiprig.obsw.internal.hipparcos.dictionary;

import static org.hiprig.obsw.internal.contract.Field.choice;
import static org.hiprig.obsw.internal.contract.Field.number;
import static org.hiprig.obsw.internal.contract.Field.signed;
import static org.hiprig.obsw.internal.contract.WireType.F32;
import static org.hiprig.obsw.internal.contract.WireType.F64;
import static org.hiprig.obsw.internal.contract.WireType.I16;
import static org.hiprig.obsw.internal.contract.WireType.U16;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hiprig.obsw.internal.contract.Coded;
import org.hiprig.obsw.internal.contract.CommandType;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.WireType;

/** The telecommands. Some end in a counted list of rows. */
public enum Telecommand implements CommandType {
    SET_STATE(
            0,
            Group.OPERATION,
            "Restarts a running filter from a state that holds at the execution cycle.",
            filter(),
            signed("phi_arcsec", F64, "arcsec", 648_000, "error angle about x"),
            signed("theta_arcsec", F64, "arcsec", 648_000, "error angle about y"),
            signed("psi_arcsec", F64, "arcsec", 648_000, "error angle about z"),
            signed(
                            "dx_arcsec_s",
                            F64,
                            "arcsec/s",
                            1e6,
                            "gyro drift about x, or for the gyroless filter the rate of phi")
                    .orElse(0),
            signed(
                            "dy_arcsec_s",
                            F64,
                            "arcsec/s",
                            1e6,
                            "gyro drift about y, or for the gyroless filter the rate of theta")
                    .orElse(0),
            signed(
                            "dz_arcsec_s",
                            F64,
                            "arcsec/s",
                            1e6,
                            "gyro drift about z with three gyros, the scan rate less the nominal with two, and the rate of psi with none")
                    .orElse(0)),
    SET_GAINS(
            1,
            Group.OPERATION,
            "Replaces one gain table whole. It takes twelve rows, in the order of a table file.",
            List.of(filter(), choice("set", Gate.values(), "the gate that uses the table")),
            List.of(
                    gain("phi", ""),
                    gain("theta", ""),
                    gain("psi", ""),
                    gain("dx_per_s", "1/s"),
                    gain("dy_per_s", "1/s"),
                    gain("dz_per_s", "1/s"),
                    gain("gamma_per_s2", "1/s2"))),
    SET_PARAMETER(
            2,
            Group.OPERATION,
            "Sets an on-board parameter, within its own range.",
            choice("name", Parameter.ALL.stream().map(p -> p.field().name()).toList(), "the parameter"),
            signed("value", F64, "", 1e12, "the new value, in the parameter's unit")),
    SELECT_GYROS(
            3,
            Group.OPERATION,
            "Chooses the gyros that feed the filters.",
            Field.set("gyros", gyroNames(), "the gyros to use")),
    SET_ESTIMATOR(
            4,
            Group.OPERATION,
            "Chooses the filters. One that was not running takes over the state of the one in control, in the extended gate.",
            choice("estimator", Filter.values(), "the filter in control"),
            choice("monitor", Filter.values(), "the filter that runs beside the one in control")
                    .orElse(0)),
    SET_GATE(
            5,
            Group.OPERATION,
            "Chooses a filter's gate and gain set.",
            filter(),
            choice("gate", Gate.values(), "the gate")),
    SET_OMEGA0(
            6,
            Group.OPERATION,
            "Moves the scanning law's phase. The estimates move to the new frame and the star file is emptied.",
            signed("omega0_deg", F64, "deg", 360, "phase from the Sun at cycle 0")),
    SET_TORQUE_MODEL(
            7,
            Group.OPERATION,
            "Sets the amplitudes of psid. The estimates of psi and its rate do not jump.",
            signed("ad_arcsec", F64, "arcsec", 1e5, "amplitude of the z-torque model's cosine"),
            signed("bd_arcsec", F64, "arcsec", 1e5, "amplitude of the z-torque model's sine")),
    SET_OSCILLATOR(
            8,
            Group.ROUTINE,
            "Refreshes the oscillator behind psid and the scanning law's transverse rate.",
            signed("phase_deg", F64, "deg", 360, "phase from the Sun at the execution cycle, less Omega0"),
            signed("precession_x_arcsec_s", F64, "arcsec/s", 10, "the law's rate about the Sun's azimuth"),
            signed(
                    "precession_y_arcsec_s",
                    F64,
                    "arcsec/s",
                    10,
                    "the law's rate about the axis 90 deg ahead of the Sun's azimuth")),
    LOAD_STARS(
            9,
            Group.ROUTINE,
            "Appends reference stars, in time order, to the star file.",
            List.of(),
            List.of(
                    number(
                            "time_s",
                            F64,
                            "s",
                            -1e3,
                            5e9,
                            "when the star would cross the vertical group, on the scanning law"),
                    choice("field", ViewField.values(), "the field that the star crosses"),
                    signed(
                            "zeta_arcsec",
                            F32,
                            "arcsec",
                            7200,
                            "the star's height over the law's scan plane as it crosses"),
                    number("vt_mag", F32, "mag", -5, 20, "the star's magnitude in the visual channel"))),
    CLEAR_STARS(10, Group.OPERATION, "Empties the star file."),
    FIRE_THRUSTER(
            11,
            Group.OPERATION,
            "Fires about one axis, over as many cycles as the longest on-time requires.",
            choice("axis", List.of("x", "y", "z"), "the body axis"),
            signed("on_time_rtc", I16, "rtc", 4000, "the on-time, whose sign gives the direction")),
    INHIBIT_Z_THRUSTERS(12, Group.OPERATION, "Stops all z firings."),
    ENABLE_Z_THRUSTERS(13, Group.OPERATION, "Lifts the commanded inhibit. The on-time limit still applies."),
    RESET_ON_TIME_SUMS(14, Group.OPERATION, "Zeroes both z sums and restarts their period."),
    SET_CONTROL(
            15,
            Group.OPERATION,
            "Switches band control on or off.",
            Field.flag("control", "whether the controller fires")),
    START_SPY(
            16,
            Group.OPERATION,
            "Empties the spy store and starts to fill it.",
            Field.set(
                            "channels",
                            List.of("gyro-1", "gyro-2", "gyro-3", "gyro-4", "gyro-5", "on-x", "on-y", "on-z"),
                            "the values that the spy store keeps")
                    .orElse(255),
            number("every_cycles", U16, "cycles", 1, 750, "cycles summed in a record")
                    .orElse(15)),
    STOP_SPY(17, Group.OPERATION, "Stops filling the spy store."),
    DUMP_SPY(18, Group.OPERATION, "Stops filling the spy store and sends it down."),
    CANCEL_COMMANDS(
            19,
            Group.OPERATION,
            "Drops the waiting commands of one kind that are tagged for one cycle.",
            number("cycle", WireType.U32, "", 0, 4e9, "the execution cycle of the commands to drop"),
            number("opcode", WireType.U8, "", 0, 255, "the opcode of the commands to drop")),
    SET_RAW_MAPPER(
            20,
            Group.OPERATION,
            "Starts or stops the star mapper's raw counts on the downlink.",
            Field.flag("raw", "whether to send the raw counts")),
    BEGIN_PATCH(
            21,
            Group.PATCH,
            "Starts the load of a patch, to lie on those that are running. It ends any other load.",
            number(
                    "length_bytes",
                    WireType.U16,
                    "bytes",
                    8,
                    Memory.MOST_SPARE_BYTES,
                    "the length of the patch's image")),
    LOAD_PATCH(
            22,
            Group.PATCH,
            "Appends a piece of the image. A piece that is out of order is refused, and ends the load.",
            List.of(number(
                    "offset_bytes",
                    WireType.U16,
                    "bytes",
                    0,
                    Memory.MOST_SPARE_BYTES,
                    "where the piece belongs in the image")),
            List.of(word("word", "four bytes of the image"))),
    VERIFY_PATCH(
            23,
            Group.PATCH,
            "Ends the load: checks length, CRC and contents, and links the code.",
            word("crc32", "the CRC-32 of the image")),
    ACTIVATE_PATCH(
            24,
            Group.PATCH,
            "Puts the verified patch in force, all in one cycle.",
            word("crc32", "the CRC-32 of the image"),
            Field.flag("monitor", "whether the patch only monitors")),
    ROLL_BACK_PATCH(
            25, Group.PATCH, "Removes the last of the running patches, and restores the settings that it replaced."),
    SET_LAW(
            26,
            Group.ROUTINE,
            "Refreshes the scanning law's frame in J2000, as it is at the execution cycle for Omega0 = 0.",
            quaternion()),
    SET_TRACKER_MOUNTING(
            27, Group.OPERATION, "Sets the rotation from the star tracker's axes to the body's.", quaternion()),
    SET_ALIGNMENT(
            28,
            Group.OPERATION,
            "Sets the star mapper's alignment, with which transits are predicted.",
            signed(
                    "basic_angle_error_arcsec",
                    F64,
                    "arcsec",
                    600,
                    "how much more than 58 deg the two fields are apart"),
            signed("grid_rotation_arcmin", F64, "arcmin", 60, "the turn of the slits about each field's centre")),
    SET_SPARE_MEMORY(
            29,
            Group.PATCH,
            "Sets the memory that the images of all patches share.",
            number("size_bytes", WireType.U16, "bytes", 0, Memory.MOST_SPARE_BYTES, "the size of the spare memory")),
    SET_ORBIT(
            30,
            Group.ROUTINE,
            "Gives the orbit and the Earth's magnetic dipole in J2000, as they were in a cycle of the last ten hours. Only patches use them.",
            orbit());

    /** What a command is for. */
    public enum Group {
        /** Sets the software up, or operates it. */
        OPERATION,
        /** Part of the ground's steady supply of stars and scanning law. */
        ROUTINE,
        /** Loads, activates or removes a patch. */
        PATCH
    }

    /** In the order of their codes. */
    public static final List<Telecommand> ALL = Coded.byCode(values());

    private final int code;
    private final Group group;
    private final String meaning;
    private final List<Field> arguments;
    private final List<Field> row;

    Telecommand(int code, Group group, String meaning, Field... arguments) {
        this(code, group, meaning, List.of(arguments), List.of());
    }

    Telecommand(int code, Group group, String meaning, List<Field> arguments, List<Field> row) {
        this.code = code;
        this.group = group;
        this.meaning = meaning;
        this.arguments = arguments;
        this.row = row;
    }

    @Override
    public String meaning() {
        return meaning;
    }

    @Override
    public List<Field> arguments() {
        return arguments;
    }

    @Override
    public List<Field> row() {
        return row;
    }

    public Group group() {
        return group;
    }

    /** Empty for an opcode that the dictionary lacks. */
    public static Optional<Telecommand> of(int opcode) {
        return opcode >= 0 && opcode < ALL.size() ? Optional.of(ALL.get(opcode)) : Optional.empty();
    }

    private static Field[] quaternion() {
        return Stream.of("x", "y", "z", "w")
                .map(part -> signed(part, F64, "", 1, "part of a unit quaternion"))
                .toArray(Field[]::new);
    }

    private static Field[] orbit() {
        List<String> axes = List.of("x", "y", "z");
        return Stream.of(
                        Stream.of(
                                number("cycle", WireType.U32, "", 0, 4e9, "the cycle at whose start the values hold")),
                        axes.stream()
                                .map(axis -> signed(
                                        axis + "_km",
                                        F64,
                                        "km",
                                        1e7,
                                        "position from the Earth's centre, along " + axis)),
                        axes.stream()
                                .map(axis -> signed("v" + axis + "_km_s", F64, "km/s", 100, "velocity along " + axis)),
                        axes.stream()
                                .map(axis -> signed(
                                        "dipole_" + axis + "_nt",
                                        F64,
                                        "nT",
                                        1e6,
                                        "the dipole's first Gauss coefficient along " + axis)))
                .flatMap(fields -> fields)
                .toArray(Field[]::new);
    }

    private static Field word(String name, String meaning) {
        return number(name, WireType.U32, "", 0, 4_294_967_295.0, meaning);
    }

    static List<String> gyroNames() {
        return List.of("1", "2", "3", "4", "5");
    }

    private static Field filter() {
        return choice("filter", Filter.values(), "the filter");
    }

    private static Field gain(String name, String unit) {
        return signed(name, F64, unit, 100, "correction per unit of innovation");
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public String label() {
        return Field.label(this);
    }
}
