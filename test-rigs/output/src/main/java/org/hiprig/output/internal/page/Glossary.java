package org.hiprig.output.internal.page;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The terms of a page, each with its meaning. Every page carries them, since a page must work with no other file. */
public record Glossary(Map<String, String> terms) {
    /** Those that hold for any vehicle. */
    public static final Glossary OF_BENCH = new Glossary(
            Map.ofEntries(
                    Map.entry(
                            "arcsec",
                            "An arcsecond is 1/3,600 of a degree, or 4.85 microradians. An arcminute (arcmin) is 60 of them."),
                    Map.entry(
                            "baseline", "The baseline is the flight software without the patch that is being judged."),
                    Map.entry(
                            "knowledge error",
                            "The knowledge error is the filter's estimate less the truth. It differs from the pointing error, which is the true attitude less the wanted one."),
                    Map.entry(
                            "seed",
                            "The seed is the number from which all of a run's random errors are drawn. A scenario and a seed always give the same run."),
                    Map.entry(
                            "world",
                            "The world says how far the truth departs from what flight software and ground assume. It is ideal, realistic or harsh.")));

    /** With more terms, and in the order of the alphabet. */
    public Glossary with(Map<String, String> more) {
        Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        all.putAll(terms);
        all.putAll(more);
        return new Glossary(all);
    }

    String html() {
        return with(Map.of()).terms.entrySet().stream()
                .map(term -> "<dt>" + Html.escape(term.getKey()) + "</dt><dd>" + Html.escape(term.getValue()) + "</dd>")
                .collect(Collectors.joining(
                        "",
                        "<details class=\"glossary\"><summary>Glossary</summary><dl id=\"glossary\">",
                        "</dl></details>\n"));
    }
}
