package org.hiprig.results.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hiprig.results.internal.metrics.RunResult;
import org.hiprig.results.internal.page.Html;

/** Test cases in the form that build servers read. */
public final class JunitXml {
    /** One case, with what was found. */
    public record Case(String name, boolean passed, String finding) {}

    private JunitXml() {}

    static String of(RunResult result) {
        return of(
                result.scenario().name(),
                result.wallS(),
                Stream.concat(
                                result.complete()
                                        ? Stream.empty()
                                        : Stream.of(new Case("the run reaches its end", false, result.verdict())),
                                result.checks().stream()
                                        .map(check -> new Case(
                                                check.metric().key() + " " + check.limits(),
                                                result.holds(check),
                                                "measured " + result.metrics().text(check.metric()))))
                        .toList());
    }

    public static String of(String suite, double seconds, List<Case> cases) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuite name=\"" + Html.escape(suite) + "\" tests=\"" + cases.size() + "\" failures=\""
                + cases.stream().filter(one -> !one.passed).count() + "\" errors=\"0\" time=\""
                + String.format(Locale.ROOT, "%.3f", seconds) + "\">\n");
        for (Case one : cases) {
            xml.append("  <testcase classname=\"" + Html.escape(suite) + "\" name=\"" + Html.escape(one.name) + "\">");
            xml.append(
                    one.passed
                            ? "<system-out>" + Html.escape(one.finding) + "</system-out>"
                            : "<failure message=\"" + Html.escape(one.finding) + "\"/>");
            xml.append("</testcase>\n");
        }
        return xml.append("</testsuite>\n").toString();
    }
}
