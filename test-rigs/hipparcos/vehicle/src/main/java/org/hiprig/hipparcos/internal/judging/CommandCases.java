package org.hiprig.hipparcos.internal.judging;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Memory;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;

/**
 * Derives cases from the dictionary of telecommands. Each command is executed in flight under every filter with which it is
 * legal, and then comes a fault that shows whether it took effect. The switch has no default, so a new command cannot be
 * forgotten.
 */
final class CommandCases {

    private static final List<Filter> FILTERS = List.of(Filter.THREE_GYRO, Filter.TWO_GYRO, Filter.GYROLESS);
    private static final String Z_GYRO_FAILS = "fault: gyro-fail, unit: 5";
    private static final String DARKNESS = "fault: mapper-blind, for: 3m";

    /**
     * One flight that tries a command.
     *
     * @param variant ends the case's name, where a command has several
     * @param keys further keys of the scenario
     */
    private record Exercise(String variant, int minutes, List<String> timeline, List<String> keys) {
        Exercise(String... timeline) {
            this("", 50, List.of(timeline), List.of());
        }

        Exercise lasting(int longer) {
            return new Exercise(variant, longer, timeline, keys);
        }

        Exercise named(String name) {
            return new Exercise("-" + name, minutes, timeline, keys);
        }

        /** With another entry, which sets the command up or undoes it. */
        Exercise and(String entry) {
            return new Exercise(
                    variant,
                    minutes,
                    Stream.concat(timeline.stream(), Stream.of(entry)).toList(),
                    keys);
        }

        Exercise with(String... scenarioKeys) {
            return new Exercise(variant, minutes, timeline, List.of(scenarioKeys));
        }
    }

    private CommandCases() {}

    /** Items for the standard suite's list of cases. */
    static String yaml() {
        StringBuilder yaml = new StringBuilder();
        for (Telecommand command : Telecommand.ALL) {
            for (Filter filter : FILTERS) {
                exercises(command, filter).forEach(exercise -> yaml.append(item(command, filter, exercise)));
            }
        }
        return yaml.toString();
    }

    /** The on-time sums restart every 23 min, so that a short flight passes the periodic reset after the command and again after the fault. */
    private static String item(Telecommand command, Filter filter, Exercise exercise) {
        return String.format(
                Locale.ROOT,
                """
              - name: command-%s-%s
                scatter: true
                margins: *faulty
                scenario:
                  extends: three-gyro-apogee
                  duration: %dm
                  onboard: {estimator: %2$s, parameters: {on_time_reset_cycles: 1300}}
                  checks: []
                  timeline: [%s]
            %s""",
                Field.label(command) + exercise.variant,
                Field.label(filter),
                exercise.minutes,
                exercise.timeline.stream().map(entry -> "{" + entry + "}").collect(Collectors.joining(", ")),
                exercise.keys.stream().map(key -> "      " + key + "\n").collect(Collectors.joining()));
    }

    private static List<Exercise> exercises(Telecommand command, Filter filter) {
        String name = Field.label(filter);
        boolean hasZGyro = filter == Filter.THREE_GYRO;
        // The two-gyro filter cannot see a valve about z, and would lose lock whatever the command had done.
        String valveSticks = "fault: thruster-stuck, for: 1s, unit: " + (filter == Filter.TWO_GYRO ? "+x" : "+z");
        BiFunction<String, String, Exercise> then = (arguments, fault) -> new Exercise(
                "at: 12m, command: " + Field.label(command) + (arguments.isEmpty() ? "" : ", " + arguments),
                "at: 28m, " + fault);
        return switch (command) {
            case SET_STATE -> ofState(name);
            case SET_GAINS -> ofGains(filter, name, then);
            case SET_PARAMETER ->
                List.of(
                        hasZGyro
                                ? then.apply("name: z_on_time_limit_rtc, value: 400", Z_GYRO_FAILS)
                                : then.apply("name: band_arcmin, value: 5", valveSticks));
            case SELECT_GYROS -> ofGyros(then);
            case SET_ESTIMATOR -> ofEstimator(filter, then);
            case SET_GATE ->
                List.of(then.apply(
                        "filter: " + name + ", gate: extended", "fault: mapper-offset, offset_arcsec: 14, for: 2m"));
            case SET_OMEGA0 -> List.of(then.apply("omega0_deg: 0.1", DARKNESS));
            case SET_TORQUE_MODEL -> List.of(then.apply("ad_arcsec: 100, bd_arcsec: -100", DARKNESS));
            case CLEAR_STARS -> List.of(then.apply("", "fault: gyro-drift, unit: 1, drift_arcsec_s: 0.01"));
            case FIRE_THRUSTER ->
                List.of(then.apply("axis: z, on_time_rtc: -50", "fault: thruster-weak, unit: +z")
                        .and("at: 14m, command: fire-thruster, axis: x, on_time_rtc: 90")
                        .and("at: 16m, command: fire-thruster, axis: y, on_time_rtc: -7"));
            case INHIBIT_Z_THRUSTERS -> List.of(then.apply("", hasZGyro ? Z_GYRO_FAILS : valveSticks));
            case ENABLE_Z_THRUSTERS -> List.of(then.apply("", valveSticks).and("at: 9m, command: inhibit-z-thrusters"));
            case RESET_ON_TIME_SUMS ->
                List.of(then.apply("", hasZGyro ? Z_GYRO_FAILS : valveSticks)
                        .and("at: 33m, command: reset-on-time-sums")
                        .lasting(60));
            case SET_CONTROL ->
                List.of(then.apply("control: false", valveSticks).and("at: 25m, command: set-control, control: true"));
            case START_SPY ->
                List.of(then.apply("", "ground: lose-signal, for: 5m")
                        .and("at: 35m, command: stop-spy")
                        .and("at: 36m, command: dump-spy"));
            case CANCEL_COMMANDS ->
                List.of(then.apply("cycle: 1500, opcode: " + Telecommand.INHIBIT_Z_THRUSTERS.code(), valveSticks)
                        .and("at: 1500 cycles, command: inhibit-z-thrusters"));
            case SET_RAW_MAPPER ->
                List.of(then.apply("raw: true", DARKNESS).and("at: 13m, command: set-raw-mapper, raw: false"));
            case SET_TRACKER_MOUNTING ->
                List.of(then.apply("x: 1, y: 0, z: 0, w: 0", DARKNESS)
                        .and("at: 11m, command: set-tracker-mounting, x: 1, y: 0.001, z: 0, w: 0"));
            case SET_ALIGNMENT ->
                List.of(then.apply("basic_angle_error_arcsec: 6, grid_rotation_arcmin: 3", DARKNESS)
                        .with("devices.star_mapper: {basic_angle_error_arcsec: 6, grid_rotation_arcmin: 3}"));
            case SET_SPARE_MEMORY -> List.of(then.apply("size_bytes: " + Memory.MOST_SPARE_BYTES, DARKNESS));
            // The ground sends this one by itself, and with it those of its routine.
            case SET_ORBIT ->
                List.of(new Exercise("at: 63m, " + DARKNESS).lasting(80).with("ground.uplink_orbit: true"));
            case SET_OSCILLATOR, LOAD_STARS, SET_LAW -> List.of();
            // The case of start-spy has these.
            case STOP_SPY, DUMP_SPY -> List.of();
            // The cases that send the patch up and roll it back have these.
            case BEGIN_PATCH, LOAD_PATCH, VERIFY_PATCH, ACTIVATE_PATCH, ROLL_BACK_PATCH -> List.of();
        };
    }

    /** The true angles are known only at the start, before they have drifted through the band. */
    private static List<Exercise> ofState(String name) {
        return List.of(new Exercise(
                        "at: 2s, command: set-state, filter: " + name
                                + ", phi_arcsec: 5, theta_arcsec: -4, psi_arcsec: 3",
                        "at: 28m, " + DARKNESS)
                .with("onboard.start_error.angles_arcsec: [90, -70, 50]"));
    }

    private static List<Exercise> ofGains(Filter filter, String name, BiFunction<String, String, Exercise> then) {
        return filter == Filter.GYROLESS
                ? List.of()
                : List.of(then.apply("table: " + name + "-narrow", "fault: gyro-drift, unit: 1, drift_arcsec_s: 0.01")
                        .with("onboard.gains.narrow: " + name + "-extended"));
    }

    private static List<Exercise> ofEstimator(Filter filter, BiFunction<String, String, Exercise> then) {
        return FILTERS.stream()
                .filter(next -> next != filter)
                .map(next -> then.apply(
                                "estimator: " + Field.label(next), next == Filter.THREE_GYRO ? DARKNESS : Z_GYRO_FAILS)
                        .named("to-" + Field.label(next) + "-from"))
                .toList();
    }

    private static List<Exercise> ofGyros(BiFunction<String, String, Exercise> then) {
        return List.of(
                then.apply("gyros: [1, 2, 4]", Z_GYRO_FAILS).named("124"),
                then.apply("gyros: [2, 3, 5]", "fault: gyro-fail, unit: 1").named("235"));
    }
}
