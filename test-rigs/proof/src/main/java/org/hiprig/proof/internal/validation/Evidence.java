package org.hiprig.proof.internal.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.input.internal.InputException;
import org.hiprig.proof.internal.trial.Pair;
import org.hiprig.proof.internal.trial.Paired;

/** The stages of a validation as they end, with what the later ones have measured. */
final class Evidence {
    private final List<Stage> stages = new ArrayList<>();
    private final List<String> noted = new ArrayList<>();
    private final Consumer<Stage> ended;
    private Optional<ClosedLoopStage> closedLoop = Optional.empty();
    private Optional<LongFlightStage> longFlight = Optional.empty();
    private Optional<CoverageStage> coverage = Optional.empty();
    private Optional<Repeats> repeats = Optional.empty();

    Evidence(Consumer<Stage> ended) {
        this.ended = ended;
    }

    /** Runs a stage, unless one has failed. Input that it refuses is its finding. */
    void add(String name, Supplier<Stage> stage) {
        if (!allPassed()) {
            skip(name);
            return;
        }
        try {
            stages.add(stage.get());
        } catch (InputException e) {
            stages.add(Stage.of(name, List.of(String.valueOf(e.getMessage())), List.of()));
        }
        ended.accept(stages.get(stages.size() - 1));
    }

    void skip(String name) {
        stages.add(new Stage(name, Stage.Status.NOT_RUN, List.of()));
        ended.accept(stages.get(stages.size() - 1));
    }

    ClosedLoopStage keep(ClosedLoopStage stage, Repeats commands) {
        closedLoop = Optional.of(stage);
        repeats = Optional.of(commands);
        return stage;
    }

    LongFlightStage keep(LongFlightStage stage) {
        longFlight = Optional.of(stage);
        return stage;
    }

    CoverageStage keep(CoverageStage stage) {
        coverage = Optional.of(stage);
        return stage;
    }

    /** Adds to the verdict's first line. */
    void caveat(String words) {
        noted.add(words);
    }

    boolean allPassed() {
        return stages.stream().allMatch(Stage::passed);
    }

    List<Stage> stages() {
        return stages;
    }

    List<Paired> comparisons() {
        return closedLoop.stream().flatMap(ClosedLoopStage::comparisons).toList();
    }

    List<Paired> worsenings() {
        return closedLoop.stream().flatMap(ClosedLoopStage::worsenings).toList();
    }

    /** By requirement, and then by case. */
    List<Compliance> compliance() {
        return Stream.concat(
                        closedLoop.stream().flatMap(ClosedLoopStage::compliance),
                        longFlight.stream().flatMap(LongFlightStage::compliance))
                .sorted(Comparator.comparing(one -> one.requirement().id()))
                .toList();
    }

    Optional<Pair> longFlight() {
        return longFlight.map(LongFlightStage::pair);
    }

    Optional<CoverageStage> coverage() {
        return coverage;
    }

    String command(Paired worst) {
        return repeats.orElseThrow().command(worst.ofCase(), worst.worstSeed());
    }

    /** What a pass says less of than it seems to, for the verdict's first line. */
    Stream<String> caveats() {
        List<String> unjudged = compliance().stream()
                .collect(Collectors.groupingBy(
                        one -> one.requirement().id(),
                        TreeMap::new,
                        Collectors.mapping(Compliance::status, Collectors.toSet())))
                .entrySet()
                .stream()
                .filter(one -> one.getValue().equals(Set.of(Compliance.Status.NOT_MET_BY_BASELINE)))
                .map(Map.Entry::getKey)
                .toList();
        boolean acted = closedLoop.stream().anyMatch(ClosedLoopStage::changedAFlight)
                || longFlight().stream().anyMatch(Pair::differs);
        return Stream.concat(
                Stream.concat(
                        Stream.concat(
                                noted.stream(),
                                acted ? Stream.empty() : Stream.of("but the patch CHANGED NO FLIGHT of the suite")),
                        longFlight.stream()
                                .flatMap(flight -> flight.unconfirmed().stream())
                                .map(one -> "with " + one.requirement().id() + " BROKEN IN ONE of two long flights")),
                unjudged.isEmpty()
                        ? Stream.empty()
                        : Stream.of(
                                "with " + String.join(", ", unjudged) + " NOT JUDGED, for the baseline's own failure"));
    }
}
