package org.hiprig.bench.internal.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hiprig.bench.internal.scenario.Keys;
import org.hiprig.bench.internal.scenario.Scenario;
import org.hiprig.gains.internal.GainFile;
import org.hiprig.gains.internal.GainTable;
import org.hiprig.obsw.internal.dictionary.Filter;
import org.hiprig.obsw.internal.dictionary.Gate;
import org.hiprig.obsw.internal.dictionary.Parameter;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.obsw.internal.packets.CommandRequest;

/** The telecommands that configure the flight software in cycle 0. */
public final class BootLoad {
    private BootLoad() {}

    /** Everything that the scenario's {@code onboard} keys set, but for the filters' first state. */
    public static List<CommandRequest> configuration(Scenario scenario) {
        List<CommandRequest> load = new ArrayList<>();
        for (Parameter parameter : Parameter.values()) {
            load.add(CommandRequest.now(
                    Telecommand.SET_PARAMETER, parameter.ordinal(), scenario.get(Keys.parameter(parameter))));
        }
        for (Filter filter : GainTable.FILTERS) {
            for (Gate set : Gate.values()) {
                load.add(gains(scenario, filter, set).uplink());
            }
        }
        load.add(CommandRequest.now(Telecommand.SELECT_GYROS, scenario.get(Keys.GYRO_SELECTION)));
        load.add(CommandRequest.now(
                Telecommand.SET_ESTIMATOR,
                scenario.get(Keys.ESTIMATOR).ordinal(),
                scenario.get(Keys.MONITOR).ordinal()));
        load.add(CommandRequest.now(Telecommand.SET_CONTROL, scenario.get(Keys.CONTROL) ? 1 : 0));
        load.add(CommandRequest.now(Telecommand.SET_OMEGA0, scenario.get(Keys.OMEGA0_DEG)));
        load.add(TorqueCalibration.command(scenario));
        return load;
    }

    /** The filters that run from the start. */
    public static List<Filter> running(Scenario scenario) {
        return Stream.of(scenario.get(Keys.ESTIMATOR), scenario.get(Keys.MONITOR))
                .filter(filter -> filter != Filter.NONE)
                .toList();
    }

    /** A table serves the set that the scenario names it for, whichever it was designed as. */
    private static GainTable gains(Scenario scenario, Filter filter, Gate set) {
        return scenario.find(set == Gate.NARROW ? Keys.NARROW_GAINS : Keys.EXTENDED_GAINS).orElse(List.of()).stream()
                .filter(table -> table.filter() == filter)
                .map(table -> new GainTable(filter, set, table.noise(), table.gains()))
                .findFirst()
                .orElseGet(() -> GainFile.shipped(filter, set));
    }
}
