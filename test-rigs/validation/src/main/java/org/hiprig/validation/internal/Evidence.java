package org.hiprig.validation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hiprig.input.internal.InputException;
import org.hiprig.validation.internal.trial.MeasureComparison;
import org.hiprig.validation.internal.trial.TelemetryComparison;
import org.hiprig.validation.internal.trial.TrialPair;
import org.hiprig.validation.internal.trial.Trials;

/** The stages of a validation as they end, with what they have measured and what they could not prove. */
public final class Evidence {
    private final List<Stage> stages = new ArrayList<>();
    private final List<Caveat> caveats = new ArrayList<>();
    private final List<Compliance> compliance = new ArrayList<>();
    private final Consumer<Stage> ended;
    private List<MeasureComparison> comparisons = List.of();
    private Optional<TrialPair> longFlight = Optional.empty();
    private Optional<CoverageStage> coverage = Optional.empty();
    private Optional<RepeatCommands> repeats = Optional.empty();
    private Optional<TelemetryComparison> telemetry = Optional.empty();

    Evidence(Consumer<Stage> ended) {
        this.ended = ended;
    }

    /** Runs a stage, unless one has failed. Input that it refuses is its finding. */
    void run(String name, Supplier<Stage> stage) {
        if (first(Stage.Status.FAILED).isPresent()) {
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

    void keepClosedLoop(List<MeasureComparison> compared, List<Compliance> requirements, RepeatCommands commands) {
        comparisons = compared;
        compliance.addAll(requirements);
        repeats = Optional.of(commands);
    }

    void keepLongFlight(TrialPair pair, List<Compliance> requirements) {
        longFlight = Optional.of(pair);
        compliance.addAll(requirements);
    }

    void keep(CoverageStage stage) {
        coverage = Optional.of(stage);
    }

    public void add(Caveat caveat) {
        caveats.add(caveat);
    }

    /** Adds what all the flights together have left unproved. */
    void conclude(Trials trials) {
        if (!trials.pairs().isEmpty()) {
            telemetry = Optional.of(trials.telemetry());
            caveats.addAll(new FlightCaveats(trials, comparisons, compliance())
                    .all(first(Stage.Status.FAILED).isEmpty()));
        }
    }

    Optional<Stage> first(Stage.Status status) {
        return stages.stream().filter(stage -> stage.status() == status).findFirst();
    }

    List<Stage> stages() {
        return stages;
    }

    List<Caveat> caveats() {
        return caveats;
    }

    List<MeasureComparison> comparisons() {
        return comparisons;
    }

    /** Those that are significant and yet within their margins, the largest first. */
    List<MeasureComparison> worsenings() {
        return comparisons.stream()
                .filter(compared -> compared.outcome() == MeasureComparison.Outcome.WITHIN_MARGIN
                        && compared.isSignificantlyWorse())
                .sorted(Comparator.comparingDouble(MeasureComparison::strain).reversed())
                .toList();
    }

    /** By requirement, and then by case. */
    List<Compliance> compliance() {
        return compliance.stream()
                .sorted(Comparator.comparing(limit -> limit.requirement().id()))
                .toList();
    }

    Optional<TrialPair> longFlight() {
        return longFlight;
    }

    Optional<CoverageStage> coverage() {
        return coverage;
    }

    /** Empty if nothing was flown. */
    Optional<TelemetryComparison> telemetry() {
        return telemetry;
    }

    String command(MeasureComparison worst) {
        return repeats.orElseThrow().command(worst.ofCase(), worst.worstSeed());
    }
}
