package org.hiprig.hipparcos.internal.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.gains.internal.GainFile;
import org.hiprig.gains.internal.GainTable;
import org.hiprig.hipparcos.internal.ground.attitude.Calibration;
import org.hiprig.hipparcos.internal.keys.GroundKeys;
import org.hiprig.hipparcos.internal.keys.OnboardKeys;
import org.hiprig.hipparcos.internal.keys.Parts;
import org.hiprig.hipparcos.internal.keys.ScenarioPatches;
import org.hiprig.hipparcos.internal.keys.SkyKeys;
import org.hiprig.hipparcos.internal.keys.TrackerKeys;
import org.hiprig.hipparcos.internal.patch.Patch;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Quat;

/** The telecommands that configure the flight software in cycle 0. */
public final class BootLoad {
    private BootLoad() {}

    /** Everything that the scenario's {@code onboard} keys set, but for the filters' first state. */
    public static List<CommandRequest> configuration(Scenario scenario, Calibration calibration) {
        List<CommandRequest> load = new ArrayList<>();

        for (Parameter parameter : Parameter.ALL) {
            double value = parameter == Parameter.THRUSTER_Z_ARCSEC_S2
                    ? calibration.thrusterZ()
                    : scenario.get(OnboardKeys.parameter(parameter));
            load.add(CommandRequest.now(Telecommand.SET_PARAMETER, parameter.code(), value));
        }
        for (Filter filter : GainTable.FILTERS) {
            for (Gate set : Gate.values()) {
                load.add(named(scenario, filter, set)
                        .orElseGet(() -> GainFile.shipped(filter, set))
                        .uplink());
            }
        }
        load.add(CommandRequest.now(Telecommand.SELECT_GYROS, scenario.get(OnboardKeys.GYRO_SELECTION)));
        load.add(CommandRequest.now(
                Telecommand.SET_ESTIMATOR,
                scenario.get(OnboardKeys.ESTIMATOR).ordinal(),
                scenario.get(OnboardKeys.MONITOR).ordinal()));
        Quat mounting = scenario.get(TrackerKeys.MOUNTING);
        load.add(CommandRequest.now(
                Telecommand.SET_TRACKER_MOUNTING, mounting.x(), mounting.y(), mounting.z(), mounting.w()));
        load.add(CommandRequest.now(Telecommand.SET_CONTROL, scenario.get(OnboardKeys.CONTROL) ? 1 : 0));
        load.add(CommandRequest.now(Telecommand.SET_OMEGA0, scenario.get(SkyKeys.OMEGA0_DEG)));
        load.add(CommandRequest.now(Telecommand.SET_TORQUE_MODEL, calibration.adArcsec(), calibration.bdArcsec()));
        if (scenario.isOn(GroundKeys.CALIBRATE_ALIGNMENT)) {
            load.add(calibration.alignment().uplink());
        }
        return load;
    }

    /** The commands that put the scenario's patches in force, the lowest first. They follow the configuration. */
    public static List<CommandRequest> patches(Scenario scenario) {
        return Stream.concat(spareMemory(scenario).stream(), uplinks(ScenarioPatches.atBoot(scenario)).stream())
                .toList();
    }

    private static Optional<CommandRequest> spareMemory(Scenario scenario) {
        return Parts.of(scenario).setsSpareMemory(scenario) ? Optional.of(setSpareMemory(scenario)) : Optional.empty();
    }

    private static CommandRequest setSpareMemory(Scenario scenario) {
        return CommandRequest.now(Telecommand.SET_SPARE_MEMORY, scenario.get(OnboardKeys.SPARE_MEMORY));
    }

    private static List<CommandRequest> uplinks(List<Patch> layers) {
        return layers.stream().flatMap(patch -> patch.uplink(false).stream()).toList();
    }

    /** How many telecommands cycle 0 takes beyond the usual, so that the patches crowd nothing out of it. */
    public static int extraRoom(Scenario scenario) {
        return ScenarioPatches.statesPatchMemory(scenario) ? patches(scenario).size() : 0;
    }

    /** The commands that take a running flight software from one scenario's {@code onboard} keys to another's. */
    public static List<CommandRequest> changes(
            Scenario before, Calibration flying, Scenario after, Calibration coming) {
        List<CommandRequest> old = configuration(before, flying);
        List<CommandRequest> next = configuration(after, coming);
        List<CommandRequest> changes = IntStream.range(0, next.size())
                .filter(i -> !Arrays.equals(old.get(i).values(), next.get(i).values()))
                .mapToObj(next::get)
                .collect(Collectors.toCollection(ArrayList::new));
        // The three-gyro filter must give up control before its z gyro can be taken away.
        if (after.get(OnboardKeys.ESTIMATOR) != Filter.THREE_GYRO) {
            changes.sort(Comparator.comparing(command -> command.command() == Telecommand.SELECT_GYROS));
        }
        int kept = before.differs(OnboardKeys.BASELINE, after)
                ? 0
                : before.differs(OnboardKeys.PATCHES, after)
                        ? ScenarioPatches.baseline(before).size()
                        : ScenarioPatches.atBoot(before).size();
        changes.addAll(
                0,
                Collections.nCopies(
                        ScenarioPatches.atBoot(before).size() - kept, CommandRequest.now(Telecommand.ROLL_BACK_PATCH)));
        if (before.differs(OnboardKeys.SPARE_MEMORY, after)
                || (spareMemory(after).isPresent() && spareMemory(before).isEmpty())) {
            changes.add(setSpareMemory(after));
        }
        changes.addAll(uplinks(ScenarioPatches.atBoot(after).stream().skip(kept).toList()));
        return changes;
    }

    /** The commands for the gain tables that a scenario names itself. */
    public static List<CommandRequest> namedGains(Scenario scenario) {
        return GainTable.FILTERS.stream()
                .flatMap(filter -> Arrays.stream(Gate.values()).flatMap(set -> named(scenario, filter, set).stream()))
                .map(GainTable::uplink)
                .toList();
    }

    /** The filters that run from the start. */
    public static List<Filter> running(Scenario scenario) {
        Filter estimator = scenario.get(OnboardKeys.ESTIMATOR);
        Filter monitor = scenario.get(OnboardKeys.MONITOR);
        for (Patch layer : ScenarioPatches.atBoot(scenario)) {
            estimator = layer.estimator().orElse(estimator);
            monitor = monitor == estimator ? Filter.NONE : monitor;
        }
        return Stream.of(estimator, monitor)
                .filter(filter -> filter != Filter.NONE)
                .toList();
    }

    /** A table serves the set that the scenario names it for, whichever it was designed as. */
    private static Optional<GainTable> named(Scenario scenario, Filter filter, Gate set) {
        return scenario
                .find(set == Gate.NARROW ? OnboardKeys.NARROW_GAINS : OnboardKeys.EXTENDED_GAINS)
                .orElse(List.of())
                .stream()
                .filter(table -> table.filter() == filter)
                .map(table -> new GainTable(filter, set, table.noise(), table.gains()))
                .findFirst();
    }
}
