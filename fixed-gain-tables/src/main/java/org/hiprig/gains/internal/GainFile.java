package org.hiprig.gains.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Table;
import org.hiprig.input.internal.TextFile;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.hiprig.obsw.internal.hipparcos.dictionary.Quality;
import org.hiprig.obsw.internal.hipparcos.dictionary.Slit;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.dictionary.TransitClass;
import org.hiprig.obsw.internal.hipparcos.dictionary.ViewField;

/** A gain table as a file: CSV, under comment lines that give its format, filter, set and noise figures. */
public final class GainFile {
    private static final String FORMAT = "1";
    private static final List<Field> GAINS = Telecommand.SET_GAINS.row();
    private static final List<String> COLUMNS = Stream.concat(
                    Stream.of("field", "slit", "quality"), GAINS.stream().map(Field::name))
            .toList();

    private static final Map<String, GainTable> BUILT_IN = new ConcurrentHashMap<>();

    private GainFile() {}

    public static GainTable shipped(Filter filter, Gate set) {
        return BUILT_IN.computeIfAbsent(
                GainTable.shippedName(filter, set), name -> shipped(name).orElseThrow());
    }

    /** The shipped table of this name, if there is one. */
    public static Optional<GainTable> shipped(String name) {
        return Optional.ofNullable(name.matches("[\\w-]+") ? TextFile.resource(GainFile.class, name + ".csv") : null)
                .map(text -> parse(text, name));
    }

    public static GainTable parse(String text, String name) {
        return read(rows -> Table.parse(text, name, COLUMNS, rows), Place.of(name));
    }

    public static GainTable read(Path file) {
        return read(rows -> Table.read(file, COLUMNS, rows), Place.of(file));
    }

    private static GainTable read(Function<Consumer<Table.Row>, Table> source, Place file) {
        List<Table.Row> rows = new ArrayList<>();
        Table table = source.apply(row -> {
            if (rows.size() <= TransitClass.ALL.size()) {
                rows.add(row);
            }
        });
        Table.Setting format = required(table, "format", FORMAT, file);
        if (!format.value().equals(FORMAT)) {
            throw format.place()
                    .error(
                            "this hiprig reads gain tables of format " + FORMAT + ", not "
                                    + Words.quote(format.value()),
                            "Use a newer hiprig");
        }
        Table.Setting filter = required(table, "filter", "two-gyro", file);
        Table.Setting set = required(table, "set", "narrow", file);
        NoiseFigures noise = NoiseFigures.REFERENCE;
        for (NoiseFigure figure : NoiseFigure.values()) {
            Table.Setting given = table.settings().get(figure.key());
            noise = given == null ? noise : noise.with(figure.key(), given.value(), given.place());
        }
        return new GainTable(
                Words.constant(filter.value(), GainTable.FILTERS, "filter", filter.place()),
                Words.constant(set.value(), List.of(Gate.values()), "set", set.place()),
                noise,
                gains(rows, file));
    }

    private static double[][] gains(List<Table.Row> rows, Place file) {
        Map<TransitClass, double[]> gains = new HashMap<>();
        for (Table.Row row : rows) {
            TransitClass transit = new TransitClass(
                    Words.constant(row.text("field"), List.of(ViewField.values()), "field", row.place()),
                    Words.constant(row.text("slit"), List.of(Slit.values()), "slit", row.place()),
                    Words.constant(row.text("quality"), List.of(Quality.values()), "quality", row.place()));
            double[] values = GAINS.stream()
                    .mapToDouble(gain -> row.number(gain.name(), gain.min(), gain.max()))
                    .toArray();
            if (gains.put(transit, values) != null) {
                throw row.place().error("a second row for " + cells(transit), "Keep one");
            }
        }
        for (TransitClass transit : TransitClass.ALL) {
            if (!gains.containsKey(transit)) {
                throw file.error("no row for " + cells(transit), "Add it; 'hiprig gains design' writes a whole table");
            }
        }
        return TransitClass.ALL.stream().map(gains::get).toArray(double[][]::new);
    }

    public static String write(GainTable table) {
        StringBuilder text = new StringBuilder("# hiprig gain table\n");
        text.append("# format: " + FORMAT + "\n# filter: " + Field.label(table.filter()) + "\n# set: "
                + Field.label(table.set()) + "\n");
        for (NoiseFigure figure : NoiseFigure.values()) {
            text.append("# " + figure.key() + ": " + Words.plain(table.noise().get(figure)) + "\n");
        }
        text.append(String.join(",", COLUMNS)).append('\n');
        for (int row = 0; row < table.gains().length; row++) {
            text.append(cells(TransitClass.ALL.get(row)));
            Arrays.stream(table.gains()[row]).forEach(gain -> text.append(',').append(Words.plain(gain)));
            text.append('\n');
        }
        return text.toString();
    }

    private static Table.Setting required(Table table, String name, String example, Place file) {
        Table.Setting setting = table.settings().get(name);
        if (setting == null) {
            throw file.error(
                    "the table does not give its " + name,
                    "Put a line such as '# " + name + ": " + example + "' above the header");
        }
        return setting;
    }

    private static String cells(TransitClass transit) {
        return Field.label(transit.field()) + "," + Field.label(transit.slit()) + "," + Field.label(transit.quality());
    }
}
