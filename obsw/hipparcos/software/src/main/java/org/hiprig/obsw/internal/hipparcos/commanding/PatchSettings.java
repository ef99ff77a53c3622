package org.hiprig.obsw.internal.hipparcos.commanding;

import java.util.Arrays;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.hiprig.obsw.internal.hipparcos.dictionary.GyroSelection;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameters;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.TransitClass;
import org.hiprig.obsw.internal.hipparcos.estimation.FixedGainFilter;
import org.hiprig.obsw.internal.hipparcos.estimation.GainRow;
import org.hiprig.obsw.internal.hipparcos.estimation.GyroProjection;
import org.hiprig.obsw.internal.hipparcos.estimation.Navigation;
import org.hiprig.obsw.internal.hipparcos.estimation.OnBoardFilter;
import org.hiprig.obsw.internal.hipparcos.spy.SpyStore;
import org.jspecify.annotations.Nullable;

/** Some of the on-board settings: those that a patch brings, or those that it replaced. */
final class PatchSettings {
    private static final Parameter[] PARAMETERS = Parameter.ALL.toArray(Parameter[]::new);
    private static final Filter[] FILTERS = Filter.values();
    private static final Gate[] GATES = Gate.values();

    private final Parameters parameters;
    private final GyroProjection gyros;
    private final Navigation navigation;
    private final SpyStore spy;
    /** NaN for a parameter that is left alone. */
    private final double[] values = new double[PARAMETERS.length];

    private final boolean[] hasTable = new boolean[FILTERS.length * GATES.length];
    private final GainRow[][] tables = new GainRow[hasTable.length][TransitClass.ALL.size()];
    private @Nullable Filter estimator;
    private @Nullable Filter monitor;
    /** Zero leaves the gyros alone, and likewise the spy. */
    private int selection;

    private int spyChannels;
    private int spyCycles;

    PatchSettings(Parameters parameters, GyroProjection gyros, Navigation navigation, SpyStore spy) {
        this.parameters = parameters;
        this.gyros = gyros;
        this.navigation = navigation;
        this.spy = spy;
        for (GainRow[] table : tables) {
            Arrays.setAll(table, row -> new GainRow());
        }
    }

    void clear() {
        Arrays.fill(values, Double.NaN);
        Arrays.fill(hasTable, false);
        estimator = null;
        monitor = null;
        selection = 0;
        spyChannels = 0;
    }

    /** Takes one of a patch's telecommands; false if a patch may not hold it. */
    boolean take(CommandReader in) {
        return switch (in.command()) {
            case SET_PARAMETER -> {
                int parameter = in.whole();
                values[parameter] = in.number();
                yield PARAMETERS[parameter].field().admits(values[parameter]);
            }
            case SET_GAINS -> takeTable(in);
            case SET_ESTIMATOR -> {
                estimator = FILTERS[in.whole()];
                yield true;
            }
            case SELECT_GYROS -> {
                selection = in.whole();
                yield GyroSelection.hasTransversePair(selection);
            }
            case START_SPY -> {
                spyChannels = in.whole();
                spyCycles = in.whole();
                yield spyChannels != 0;
            }
            default -> false;
        };
    }

    private boolean takeTable(CommandReader in) {
        int table = in.whole() * GATES.length + in.whole();
        if (filterOf(table) == null || in.rows() != tables[table].length) {
            return false;
        }
        hasTable[table] = true;
        for (GainRow row : tables[table]) {
            row.set(in.number(), in.number(), in.number(), in.number(), in.number(), in.number(), in.number());
        }
        return true;
    }

    /** Notes the present value of each setting that a patch has. */
    void saveWhatIsReplacedBy(PatchSettings patch) {
        clear();
        for (int i = 0; i < values.length; i++) {
            values[i] = Double.isNaN(patch.values[i]) ? Double.NaN : parameters.get(PARAMETERS[i]);
        }
        for (int table = 0; table < hasTable.length; table++) {
            FixedGainFilter filter = filterOf(table);
            hasTable[table] = patch.hasTable[table];
            for (int row = 0; filter != null && row < tables[table].length; row++) {
                tables[table][row].copy(filter.gains(GATES[table % GATES.length], row));
            }
        }
        if (patch.estimator != null) {
            estimator = kind(navigation.inControl());
            monitor = kind(navigation.monitor());
        }
        selection = patch.selection == 0 ? 0 : gyros.selection();
    }

    /** Why they cannot all be put in force now. */
    Refusal obstacle() {
        Filter next = estimator == null ? kind(navigation.inControl()) : estimator;
        if (next == Filter.THREE_GYRO && !GyroSelection.hasZGyro(selection == 0 ? gyros.selection() : selection)) {
            return Refusal.NEEDS_Z_GYRO;
        }
        return spyChannels != 0 && spy.isDumping() ? Refusal.SPY_DUMPING : Refusal.NONE;
    }

    /** Puts in force what cannot touch control: the patch's filter as monitor, and that filter's gains. */
    void applyAsMonitor() {
        Filter inControl = kind(navigation.inControl());
        applyTablesExcept(inControl);
        if (estimator != null && estimator != inControl) {
            navigation.choose(inControl, estimator);
        }
    }

    void apply(long cycle) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                parameters.set(PARAMETERS[i], values[i]);
            }
        }
        applyTablesExcept(Filter.NONE);
        if (estimator != null) {
            Filter beside = monitor == null ? kind(navigation.monitor()) : monitor;
            navigation.choose(estimator, beside == estimator ? Filter.NONE : beside);
        }
        if (selection != 0) {
            gyros.select(selection);
        }
        startSpy(cycle);
    }

    boolean hasSpy() {
        return spyChannels != 0;
    }

    void startSpy(long cycle) {
        if (hasSpy()) {
            spy.start(spyChannels, spyCycles, cycle);
        }
    }

    /** Stops the spy if these settings started it. What it has stored can still be dumped. */
    void stopSpy() {
        if (spyChannels != 0 && !spy.isDumping()) {
            spy.stop();
        }
    }

    private void applyTablesExcept(Filter untouched) {
        for (int table = 0; table < hasTable.length; table++) {
            FixedGainFilter filter = filterOf(table);
            for (int row = 0;
                    hasTable[table] && filter != null && filter.kind() != untouched && row < tables[table].length;
                    row++) {
                filter.gains(GATES[table % GATES.length], row).copy(tables[table][row]);
            }
        }
    }

    private @Nullable FixedGainFilter filterOf(int table) {
        return navigation.withGains(FILTERS[table / GATES.length]);
    }

    private static Filter kind(@Nullable OnBoardFilter filter) {
        return filter == null ? Filter.NONE : filter.kind();
    }
}
