package org.hiprig.hipparcos.internal.judging;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.keys.Faults;
import org.hiprig.hipparcos.internal.spacecraft.devices.Fault;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.scenario.internal.FaultType;
import org.hiprig.scenario.internal.WorldKind;
import org.hiprig.vehicle.internal.judging.SearchSpace;

/** A scenario that the search can try, as a number from 0 to 1 for each thing that it steers. Zero is always the plainest choice. */
record SearchGenes(double[] genes) implements SearchSpace.Point {
    /** What the search steers. */
    enum Gene {
        SECOND_FAULT,
        FAULT,
        RECOVERY,
        WORLD,
        GYROS,
        FILTER,
        ANOMALY,
        NODE,
        OMEGA0,
        SHORTER,
        UNIT,
        SIZE,
        TIME,
        LASTING,
        SECOND_UNIT,
        SECOND_SIZE,
        SECOND_TIME,
        SECOND_LASTING
    }

    /** Those that are quantities, and no choice among things. */
    static final List<Gene> SMOOTH = List.of(Gene.ANOMALY, Gene.NODE, Gene.OMEGA0, Gene.SIZE, Gene.TIME, Gene.LASTING);

    /** Those that a finding does without if it can, in that order. */
    static final List<Gene> PLAIN_AT_ZERO = List.of(
            Gene.SECOND_FAULT,
            Gene.FAULT,
            Gene.RECOVERY,
            Gene.WORLD,
            Gene.GYROS,
            Gene.FILTER,
            Gene.ANOMALY,
            Gene.NODE,
            Gene.OMEGA0);

    private static final int LONGEST_MIN = 60;
    private static final List<Filter> FILTERS =
            List.of(Filter.THREE_GYRO, Filter.TWO_GYRO, Filter.TWO_GYRO, Filter.GYROLESS);
    private static final List<String> SELECTIONS = List.of("1, 2, 5", "1, 3, 4", "2, 3, 5", "1, 2, 3, 4, 5");

    static SearchGenes random(Random random) {
        double[] genes = random.doubles(Gene.values().length).toArray();
        // Most have one fault and no ground, which is slow.
        genes[Gene.SECOND_FAULT.ordinal()] *= random.nextInt(4) == 0 ? 1 : 0;
        genes[Gene.RECOVERY.ordinal()] *= 0.6;
        genes[Gene.SHORTER.ordinal()] = 0;
        return new SearchGenes(genes);
    }

    @Override
    public SearchGenes mutated(Random random) {
        SearchGenes other = random(random);
        SearchGenes child = this;
        for (Gene gene : Gene.values()) {
            if (random.nextInt(4) == 0) {
                child = child.with(
                        gene, SMOOTH.contains(gene) ? get(gene) + 0.1 * random.nextGaussian() : other.get(gene));
            }
        }
        return child;
    }

    /** The same but for luck: its scan phase is up to 30 degrees away, and its faults up to five minutes. */
    @Override
    public SearchGenes nearby(Random random) {
        SearchGenes near = with(Gene.OMEGA0, (1 + get(Gene.OMEGA0) + random.nextDouble(-30, 30) / 360) % 1);
        double later = random.nextDouble(-5, 5) / 30;
        return near.with(Gene.TIME, get(Gene.TIME) + later).with(Gene.SECOND_TIME, get(Gene.SECOND_TIME) + later);
    }

    @Override
    public double[] quantities() {
        return SMOOTH.stream().mapToDouble(this::get).toArray();
    }

    @Override
    public SearchGenes withQuantities(double[] quantities) {
        SearchGenes moved = this;
        for (int i = 0; i < quantities.length; i++) {
            moved = moved.with(SMOOTH.get(i), quantities[i]);
        }
        return moved;
    }

    @Override
    public List<SearchSpace.Point> simplifications() {
        return Stream.<SearchSpace.Point>concat(
                        Stream.concat(PLAIN_AT_ZERO.stream(), Stream.of(Gene.TIME))
                                .map(gene -> with(gene, 0)),
                        DoubleStream.of(0.25, 0.5, 0.75, 0.9).mapToObj(cut -> with(Gene.SHORTER, cut)))
                .toList();
    }

    double get(Gene gene) {
        return genes[gene.ordinal()];
    }

    SearchGenes with(Gene gene, double value) {
        double[] changed = genes.clone();
        changed[gene.ordinal()] = Math.max(0, Math.min(Math.nextDown(1.0), value));
        return new SearchGenes(changed);
    }

    private <T> T choose(Gene gene, List<T> choices) {
        return choices.get((int) (get(gene) * choices.size()));
    }

    private Optional<FaultType> fault(Gene gene) {
        return get(gene) == 0 ? Optional.empty() : Optional.of(choose(gene, Faults.ALL));
    }

    @Override
    public Stream<String> traits() {
        return Stream.concat(
                Stream.of(Field.label(choose(Gene.FILTER, FILTERS)), gyroTrait(choose(Gene.GYROS, SELECTIONS))),
                Stream.of(Gene.FAULT, Gene.SECOND_FAULT)
                        .flatMap(gene -> fault(gene).stream())
                        .map(FaultType::name));
    }

    static Stream<String> allTraits() {
        return Stream.concat(
                Stream.concat(
                        FILTERS.stream().map(Field::label), SELECTIONS.stream().map(SearchGenes::gyroTrait)),
                Faults.ALL.stream().map(FaultType::name));
    }

    private static String gyroTrait(String selection) {
        return "gyros-" + selection.replace(", ", "");
    }

    /** A scenario file that states only what differs from the defaults. */
    @Override
    public String yaml() {
        List<String> lines = new ArrayList<>(List.of(
                "format: 1", "duration: " + Math.max(2, Math.round(LONGEST_MIN * (1 - get(Gene.SHORTER)))) + "m"));
        WorldKind world = choose(Gene.WORLD, List.of(WorldKind.values()));
        if (world != WorldKind.IDEAL) {
            lines.add("world: " + Field.label(world));
        }
        if (get(Gene.ANOMALY) + get(Gene.NODE) > 0) {
            lines.add("orbit: {true_anomaly_deg: " + angle(Gene.ANOMALY, 180) + ", node_deg: " + angle(Gene.NODE, 30)
                    + "}");
        }
        if (get(Gene.OMEGA0) > 0) {
            lines.add("scan: {omega0_deg: " + angle(Gene.OMEGA0, 0) + "}");
        }
        lines.add("onboard: {estimator: " + Field.label(choose(Gene.FILTER, FILTERS)) + ", gyros: ["
                + choose(Gene.GYROS, SELECTIONS) + "]}");
        if (get(Gene.RECOVERY) >= 0.5) {
            lines.add("ground: {recovery: true}");
        }
        List<String> faults = Stream.concat(
                        fault(Gene.FAULT).stream()
                                .map(type -> entry(type, Gene.UNIT, Gene.SIZE, Gene.TIME, Gene.LASTING)),
                        fault(Gene.SECOND_FAULT).stream()
                                .map(type -> entry(
                                        type,
                                        Gene.SECOND_UNIT,
                                        Gene.SECOND_SIZE,
                                        Gene.SECOND_TIME,
                                        Gene.SECOND_LASTING)))
                .toList();
        if (!faults.isEmpty()) {
            lines.add("timeline:");
            lines.addAll(faults);
        }
        return String.join("\n", lines) + "\n";
    }

    private long angle(Gene gene, int plain) {
        return Math.round(plain + 360 * get(gene)) % 360;
    }

    /** It starts in the first half hour, and lasts from a second to an hour; a valve sticks for half a minute at most. */
    private String entry(FaultType type, Gene unit, Gene size, Gene time, Gene lasting) {
        double longestS = type.name().equals(Field.label(Fault.Kind.THRUSTER_STUCK)) ? 30 : 3600;
        StringBuilder entry = new StringBuilder("  - {at: " + (30 + Math.round(1770 * get(time))) + "s, for: "
                + Math.round(StrictMath.pow(longestS, get(lasting))) + "s, fault: " + type.name());
        for (Field argument : type.arguments()) {
            entry.append(", ")
                    .append(argument.name())
                    .append(": ")
                    .append(argument.labels().isEmpty() ? sized(argument, get(size)) : choose(unit, argument.labels()));
        }
        return entry + "}";
    }

    /** From a tenth of the usual size to ten times that, of either sign where there are two. A share stays under 0.6. */
    private static String sized(Field argument, double gene) {
        double share = argument.min() < 0 ? Math.abs(2 * gene - 1) : gene;
        double size = Math.min(
                argument.max() <= 1 ? 0.6 : argument.max(), argument.fallback() * StrictMath.pow(10, 2 * share - 1));
        return Words.rounded(argument.min() < 0 && gene < 0.5 ? -size : size, 3);
    }
}
