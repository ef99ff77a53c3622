package org.hiprig.bench;

import java.util.List;
import java.util.stream.Stream;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Words;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.Summary;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.Dictionary;
import org.hiprig.scenario.internal.ScenarioBuilder;

/**
 * Flies a scenario from a test. Each method gives a new simulation, so one can be the base of many.
 */
public final class Simulation {
    private final String scenario;
    private final List<String> settings;
    private final List<String> patches;

    private Simulation(String scenario, List<String> settings, List<String> patches) {
        this.scenario = scenario;
        this.settings = settings;
        this.patches = patches;
    }

    /** A shipped name or a file. */
    public static Simulation of(String scenario) {
        return new Simulation(scenario, List.of(), List.of());
    }

    /** Sets a key, as {@code --set key=value} does. */
    public Simulation set(String key, Object value) {
        return new Simulation(
                scenario,
                Stream.concat(settings.stream(), Stream.of(key + "=" + value)).toList(),
                patches);
    }

    /** Adds a patch: a shipped name or a file. */
    public Simulation patch(String patch) {
        return new Simulation(
                scenario,
                settings,
                Stream.concat(patches.stream(), Stream.of(patch)).toList());
    }

    /**
     * Flies it on this thread, and writes no file.
     *
     * @throws IllegalArgumentException for bad input, with the message that the command line gives
     */
    public Result fly() {
        try {
            ScenarioBuilder builder = ScenarioBuilder.load(scenario);
            settings.forEach(builder::set);
            return new Result(Flights.USUAL.fly(builder.patches(patches).build()));
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** How a flight came out. Its text is the summary that the command line prints. */
    public static final class Result {
        private final RunResult result;

        private Result(RunResult result) {
            this.result = result;
        }

        /** Whether all the scenario's checks held. */
        public boolean passed() {
            return result.passed();
        }

        /** A metric by its name in summary.json; NaN where it does not apply. */
        public double metric(String name) {
            Dictionary dictionary = result.scenario().dictionary();
            List<String> keys = dictionary.metricKeys();
            if (!keys.contains(name)) {
                throw new IllegalArgumentException(
                        "No metric is called " + Words.quote(name) + ". " + Words.suggest(name, keys));
            }
            return result.metrics().get(dictionary.metrics().get(keys.indexOf(name)));
        }

        /** A digest of all that the flight software put out. */
        public String outputsSha256() {
            return result.outputsSha256();
        }

        @Override
        public String toString() {
            return String.join("\n", Summary.lines(result));
        }
    }
}
