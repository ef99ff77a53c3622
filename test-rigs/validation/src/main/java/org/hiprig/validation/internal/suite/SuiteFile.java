package org.hiprig.validation.internal.suite;

import java.nio.file.Files;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.input.internal.YamlText;
import org.hiprig.scenario.internal.Moment;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.scenario.internal.ScenarioKind;
import org.hiprig.scenario.internal.ScenarioKinds;
import org.hiprig.scenario.internal.ScenarioRules;
import org.hiprig.scenario.internal.ShippedScenarios;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.judging.Measure;

/** Reads a suite. */
final class SuiteFile {
    private static final int FORMAT = 1;
    private static final int USUAL_RUNS = 40;
    private static final int MOST_CASES = 2000;
    private static final int MOST_TRIES = 1_000_000;

    private final Entry suite;
    private final Map<String, Requirement> requirements = new LinkedHashMap<>();
    private final List<Measure> measures;
    private final Map<Measure, Double> margins;
    private final int runs;

    private SuiteFile(Node document) {
        suite = new Entry(document, "a suite");
        YamlText.checkFormat(suite.optional("format").orElse(null), FORMAT);
        runs = suite.optional("runs").map(node -> Suite.runs(node, "runs")).orElse(USUAL_RUNS);
        ScenarioKind kind = suite.required("cases").list("cases").stream()
                .limit(1)
                .flatMap(written -> expanded(written).stream())
                .findFirst()
                .map(item -> scenarioOf(new Entry(item, "a case")).kind())
                .orElse(ScenarioKinds.usual());
        measures = ((Vehicle) kind).judging().measures();
        margins = margins(suite, Map.of());
        suite.optional("requirements").ifPresent(all -> all.map("requirements").forEach(this::readRequirement));
    }

    static Suite read(Node reference) {
        String name = reference.text("the suite");
        boolean shipped = Suite.NAMES.contains(name);
        if (!shipped && !ShippedScenarios.NAMES.contains(name) && !Files.exists(reference.file("the suite"))) {
            throw reference
                    .place()
                    .error("no file or shipped suite is called " + Words.quote(name), Words.suggest(name, Suite.NAMES));
        }
        Node document = shipped
                ? YamlText.document(Suite.text(name), name)
                : ShippedScenarios.NAMES.contains(name) ? reference : YamlText.read(reference.file("the suite"));
        if (document.isNull()
                || (document.entries() != null
                        && Set.of("format")
                                .containsAll(document.foldedMap("a suite").keySet()))) {
            throw Place.of(name)
                    .error(
                            "the suite is empty, so it would prove nothing",
                            "Give it 'cases', or leave it out to fly the standard suite");
        }
        if (document.entries() == null || !document.foldedMap("a suite").containsKey("cases")) {
            Scenario scenario =
                    ScenarioRules.repeatable(ScenarioBuilder.load(reference).build());
            return new Suite(
                    name,
                    List.of(new Case(
                            scenario.name(),
                            scenario,
                            scenario,
                            Optional.empty(),
                            Criteria.ofMargins(Map.of(), false),
                            USUAL_RUNS,
                            USUAL_RUNS,
                            true)),
                    Optional.empty(),
                    0);
        }
        return new SuiteFile(document).suite(name);
    }

    private Suite suite(String name) {
        Map<String, Case> cases = new LinkedHashMap<>();
        for (Node written : suite.required("cases").list("cases")) {
            for (Node item : expanded(written)) {
                Case suiteCase = readCase(item, cases.isEmpty());
                if (cases.put(suiteCase.fileName().toLowerCase(Locale.ROOT), suiteCase) != null) {
                    throw item.place()
                            .error(
                                    "two cases are called " + Words.quote(suiteCase.name()),
                                    "Give each a name of its own");
                }
            }
        }
        if (cases.isEmpty()) {
            throw suite.required("cases").wrong("cases", "Give one or more");
        }
        Optional<Case> longFlight = suite.optional("long_flight").map(node -> readCase(node, false));
        int tries = suite.optional("search_tries")
                .map(node -> node.whole("search_tries", 0, MOST_TRIES))
                .orElse(0);
        suite.optional("first_runs");
        suite.refuseOthers();
        requirements.forEach((id, requirement) -> {
            if (Stream.concat(cases.values().stream(), longFlight.stream())
                    .noneMatch(ofCase -> ofCase.criteria().requirements().contains(requirement))) {
                throw suite.required("requirements")
                        .place()
                        .error(
                                "no case names the requirement " + Words.quote(id) + ", so it would never be judged",
                                "List it in a case's 'requirements'");
            }
        });
        return new Suite(name, List.copyOf(cases.values()), longFlight, tries);
    }

    private void readRequirement(String id, Node node) {
        Entry entry = new Entry(node, "a requirement");
        requirements.put(
                id,
                new Requirement(
                        id,
                        entry.required("text").text("text"),
                        measure(entry.required("measure").text("measure"), measures, node.place()),
                        entry.required("max").number("max", 0, 1e12),
                        entry.optional("in_percent")
                                .map(share -> share.number("in_percent", 50, Requirement.ALWAYS))
                                .orElse(Requirement.ALWAYS)));
        entry.refuseOthers();
    }

    /** One case for each choice of values under 'each'. */
    private static List<Node> expanded(Node item) {
        Map<String, Node> keys = item.foldedMap("a case");
        Node each = keys.remove("each");
        List<Node> cases = List.of(Node.of(keys, item.place()));
        for (Map.Entry<String, Node> variable : each == null
                ? Map.<String, Node>of().entrySet()
                : each.map("each").entrySet()) {
            Map<String, Node> values = new LinkedHashMap<>();
            if (variable.getValue().items() == null) {
                values.putAll(variable.getValue().map(variable.getKey()));
            } else {
                variable.getValue().items().forEach(value -> values.put(value.text(variable.getKey()), value));
            }
            if (values.isEmpty() || (long) cases.size() * values.size() > MOST_CASES) {
                throw variable.getValue().wrong(variable.getKey(), "Give from 1 to " + MOST_CASES + " cases in all");
            }
            cases = cases.stream()
                    .flatMap(reference -> values.entrySet().stream()
                            .map(value -> filled(reference, "$" + variable.getKey(), value.getKey(), value.getValue())))
                    .toList();
        }
        return cases;
    }

    /** A variable that stands alone takes the value, and one inside a text its label. A list goes into a list item by item. */
    private static Node filled(Node node, String variable, String label, Node value) {
        if (node.items() != null) {
            return Node.of(
                    node.items().stream()
                            .flatMap(item -> variable.equals(item.scalar())
                                    ? value.oneOrMore().stream()
                                    : Stream.of(filled(item, variable, label, value)))
                            .toList(),
                    node.place());
        }
        if (node.entries() != null) {
            Map<String, Node> entries = new LinkedHashMap<>();
            node.entries().forEach((key, entry) -> entries.put(key, filled(entry, variable, label, value)));
            return Node.of(entries, node.place());
        }
        return node.scalar() == null
                ? node
                : node.scalar().equals(variable)
                        ? value
                        : new Node(node.place(), node.folder(), node.scalar().replace(variable, label), null, null);
    }

    private Case readCase(Node item, boolean first) {
        Entry entry = new Entry(item, "a case");
        Scenario scenario = ScenarioRules.repeatable(scenarioOf(entry).build());
        Optional<String> name = entry.optional("name").map(node -> node.text("name"));
        Case suiteCase = new Case(
                name.orElse(scenario.name()),
                scenario,
                entry.optional("under_patch")
                        .map(keys -> scenario.with(keys.map("under_patch")))
                        .orElse(scenario),
                entry.optional("uplink_at").map(SuiteFile::moment),
                new Criteria(
                        margins(entry, margins),
                        entry.flag("scatter"),
                        entry.optional("requirements").stream()
                                .flatMap(ids -> ids.oneOrMore().stream())
                                .map(this::requirement)
                                .toList(),
                        List.of()),
                Math.min(
                        runs,
                        entry.optional("first_runs")
                                .or(() -> suite.optional("first_runs"))
                                .map(node -> Suite.runs(node, "first_runs"))
                                .orElse(runs)),
                runs,
                entry.flag("shadow") || first);
        entry.refuseOthers();
        return suiteCase;
    }

    private static ScenarioBuilder scenarioOf(Entry entry) {
        Node given = entry.required("scenario");
        return given.entries() == null
                ? ScenarioBuilder.load(given)
                : ScenarioBuilder.of(
                        given,
                        entry.optional("name").map(node -> node.text("name")).orElse("case"));
    }

    private static Measure measure(String key, List<Measure> allowed, Place place) {
        return allowed.get(Words.choose(key, allowed.stream().map(Measure::key).toList(), "measure", place));
    }

    private Requirement requirement(Node id) {
        return List.copyOf(requirements.values())
                .get(Words.choose(
                        id.text("a requirement"), List.copyOf(requirements.keySet()), "requirement", id.place()));
    }

    private Map<Measure, Double> margins(Entry entry, Map<Measure, Double> inherited) {
        Map<Measure, Double> margins = new TreeMap<>(Comparator.comparingInt(measures::indexOf));
        margins.putAll(inherited);
        entry.optional("margins")
                .ifPresent(given -> given.map("margins")
                        .forEach((key, value) -> margins.put(
                                measure(
                                        key,
                                        measures.stream()
                                                .filter(measure -> !Double.isNaN(measure.margin()))
                                                .toList(),
                                        value.place()),
                                value.number(key, 0, 1e9))));
        return new LinkedHashMap<>(margins);
    }

    private static String moment(Node node) {
        Objects.requireNonNull(Moment.of(node, "uplink_at"));
        return node.text("uplink_at");
    }
}
