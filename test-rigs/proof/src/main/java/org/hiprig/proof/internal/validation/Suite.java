package org.hiprig.proof.internal.validation;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hiprig.input.internal.Words;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.scenario.internal.ShippedScenarios;
import org.hiprig.scenario.internal.patch.ShippedPatches;
import org.hiprig.scenario.internal.text.Entry;
import org.hiprig.scenario.internal.text.Node;
import org.hiprig.scenario.internal.text.Sha256;
import org.hiprig.scenario.internal.text.YamlText;

/** The scenarios through which baseline and patch fly, with the margins by which the patch may be worse. */
public record Suite(String name, int runs, List<Suite.Case> cases) {
    public static final List<String> NAMES = List.of("standard", "failing-z-gyro");
    private static final int FORMAT = 1;
    private static final int USUAL_RUNS = 40;
    private static final int MAX_RUNS = 100_000;

    /** One scenario; {@code shadow} says whether the shadow stage replays it too. */
    public record Case(String name, Scenario scenario, Map<Measure, Double> margins, boolean shadow) {
        /** Its scenario's file in a validation's folder. */
        String fileName() {
            return "case-" + Words.fileStem(name) + ".yaml";
        }
    }

    /** A shipped name or a file. A scenario stands for a suite of one case. */
    public static Suite read(Node reference) {
        String name = reference.text("the suite");
        boolean shipped = NAMES.contains(name);
        if (!shipped && !ShippedScenarios.NAMES.contains(name) && !Files.exists(reference.file("the suite"))) {
            throw reference
                    .place()
                    .error("no file or shipped suite is called " + Words.quote(name), Words.suggest(name, NAMES));
        }
        Node document = shipped
                ? YamlText.document(text(name), name)
                : ShippedScenarios.NAMES.contains(name) ? reference : YamlText.read(reference.file("the suite"));
        Map<Measure, Double> usual = new EnumMap<>(Measure.class);
        Arrays.stream(Measure.values()).forEach(measure -> usual.put(measure, measure.margin()));
        if (document.entries() == null || !document.foldedMap("a suite").containsKey("cases")) {
            Scenario scenario = ScenarioBuilder.load(reference).build().repeatable();
            return new Suite(name, USUAL_RUNS, List.of(new Case(scenario.name(), scenario, usual, true)));
        }
        Entry entry = new Entry(document, "a suite");
        YamlText.checkFormat(entry.optional("format").orElse(null), FORMAT);
        int runs = entry.optional("runs").map(node -> runs(node, "runs")).orElse(USUAL_RUNS);
        Map<Measure, Double> margins = margins(entry, usual);
        List<Case> cases = new ArrayList<>();
        for (Node item : entry.required("cases").list("cases")) {
            Case one = readCase(item, margins, cases.isEmpty());
            if (cases.stream().anyMatch(other -> other.fileName().equalsIgnoreCase(one.fileName()))) {
                throw item.place()
                        .error("two cases are called " + Words.quote(one.name), "Give each a name of its own");
            }
            cases.add(one);
        }
        entry.refuseOthers();
        if (cases.isEmpty()) {
            throw entry.required("cases").wrong("cases", "Give one or more");
        }
        return new Suite(name, runs, cases);
    }

    /** A shipped suite's file. */
    public static String text(String name) {
        return ShippedPatches.text("suites/" + name + ".yaml");
    }

    /** A number of runs. */
    public static int runs(Node node, String what) {
        return node.whole(what, 1, MAX_RUNS);
    }

    private static Case readCase(Node item, Map<Measure, Double> margins, boolean first) {
        Entry entry = new Entry(item, "a case");
        Node given = entry.required("scenario");
        Optional<String> name = entry.optional("name").map(node -> node.text("name"));
        Scenario scenario = (given.entries() == null
                        ? ScenarioBuilder.load(given)
                        : ScenarioBuilder.of(given, name.orElse("case")))
                .build()
                .repeatable();
        Case one = new Case(
                name.orElse(scenario.name()), scenario, margins(entry, margins), entry.flag("shadow") || first);
        entry.refuseOthers();
        return one;
    }

    private static Map<Measure, Double> margins(Entry entry, Map<Measure, Double> inherited) {
        Map<Measure, Double> margins = new EnumMap<>(inherited);
        List<String> keys = Arrays.stream(Measure.values()).map(Measure::key).toList();
        entry.optional("margins")
                .ifPresent(given -> given.map("margins")
                        .forEach((key, value) -> margins.put(
                                Measure.values()[Words.choose(key, keys, "margin", value.place())],
                                value.number(key, 0, 1e9))));
        return margins;
    }

    public Suite withRuns(int count) {
        return new Suite(name, count, cases);
    }

    String sha256() {
        return Sha256.of(runs
                + cases.stream()
                        .map(one -> one.name + one.scenario.toYaml() + one.margins + one.shadow)
                        .collect(Collectors.joining()));
    }
}
