package org.hiprig.campaign.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hiprig.hosts.internal.MissingToolException;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.output.internal.text.Sha256;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioText;

/** A scenario over seeds and dispersions. Run {@code i} is a function of {@code i} alone. */
public record Campaign(Flights flights, Scenario scenario, List<Dispersion> dispersions, int runs) {
    public long seed(int index) {
        return scenario.get(RunKeys.SEED) + index;
    }

    double value(Dispersion dispersion, int index) {
        return dispersion.draw(index, seed(index));
    }

    /** The dispersed keys of a run. */
    Map<String, Node> changes(int index) {
        Map<String, Node> changes = new LinkedHashMap<>();
        dispersions.forEach(varied ->
                changes.put(varied.name(), Dispersion.node(value(varied, index), Place.of("--vary " + varied.name()))));
        return changes;
    }

    /** Tells this campaign from any other but a longer or a shorter one. */
    String sha256() {
        return Sha256.of(ScenarioText.of(scenario)
                + scenario.kind().patches(scenario).stream()
                        .map(FlightSoftware.Identity::sha256)
                        .collect(Collectors.joining())
                + scenario.find(RunKeys.SOFTWARE)
                        .map(named -> flights.softwareFor(scenario).identity().toString())
                        .orElse("")
                + dispersions.stream()
                        .map(varied -> varied.name() + varied.kind() + varied.numbers())
                        .toList());
    }

    /** Tells the flight software, keys and metrics of this hiprig from those of another version. */
    String buildSha256() {
        return Sha256.of(flights.builtIn(scenario).sha256()
                + scenario.keys().values().stream()
                        .map(key -> key.path() + key.fallback())
                        .toList()
                + scenario.dictionary().metricKeys());
    }

    /** Flies the runs that the journal lacks or has yet to confirm, until all are done or {@code stopped} says so. */
    public void fly(Journal journal, Fleet fleet, BooleanSupplier stopped, LongConsumer progress) {
        Run job = new Run(flights, dispersions.stream().map(Dispersion::text).toList());
        if (!journal.unconfirmed().isEmpty()) {
            fleet.fly(
                    List.of(scenario),
                    job,
                    journal.unconfirmed(),
                    () -> stopped.getAsBoolean() || journal.contradicted(),
                    run -> journal.confirm(run, progress));
            journal.refuseIfContradicted();
        }
        if (journal.unconfirmed().isEmpty()) {
            fleet.fly(
                    List.of(scenario),
                    job,
                    IntStream.range(0, runs)
                            .filter(index -> !journal.has(index))
                            .boxed()
                            .toList(),
                    stopped,
                    run -> journal.add(run, progress));
        }
    }

    private record Run(Flights flights, List<String> dispersions) implements Fleet.Job<CampaignRun> {
        @Override
        public CampaignRun fly(List<Scenario> scenarios, int index) {
            Scenario scenario = scenarios.get(0);
            return new Campaign(
                            flights,
                            scenario,
                            dispersions.stream()
                                    .map(text -> Dispersion.parse(text, scenario))
                                    .toList(),
                            index + 1)
                    .fly(index);
        }
    }

    private CampaignRun fly(int index) {
        try {
            RunResult result = flights.fly(scenario.withSeed(seed(index)).with(changes(index)));
            return new CampaignRun(
                    index, result.passed(), result.outputsSha256(), result.metrics(), "", result.shortfalls());
        } catch (MissingToolException e) {
            throw e;
        } catch (RuntimeException e) {
            return new CampaignRun(
                    index,
                    false,
                    "",
                    new Metrics(),
                    (e instanceof InputException ? String.valueOf(e.getMessage()) : e.toString())
                            .replaceAll("[\\p{Cntrl}\\v]", " "),
                    List.of());
        }
    }
}
