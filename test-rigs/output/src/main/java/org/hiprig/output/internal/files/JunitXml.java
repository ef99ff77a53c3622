package org.hiprig.output.internal.files;

import java.util.List;
import java.util.Locale;
import org.hiprig.output.internal.page.Html;

/** Test cases in the form that build servers read. */
public final class JunitXml {
    /** One case, with what was found. One that is {@code excused} shows as skipped if it did not pass. */
    public record Case(String name, boolean passed, String finding, boolean excused) {
        public Case(String name, boolean passed, String finding) {
            this(name, passed, finding, false);
        }
    }

    private JunitXml() {}

    public static String of(String suite, double seconds, List<Case> cases) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuite name=\"" + Html.escape(suite) + "\" tests=\"" + cases.size() + "\" failures=\""
                + cases.stream()
                        .filter(ofCase -> !ofCase.passed && !ofCase.excused)
                        .count() + "\" errors=\"0\" skipped=\""
                + cases.stream()
                        .filter(ofCase -> !ofCase.passed && ofCase.excused)
                        .count() + "\" time=\""
                + String.format(Locale.ROOT, "%.3f", seconds) + "\">\n");
        for (Case testCase : cases) {
            xml.append("  <testcase classname=\"" + Html.escape(suite) + "\" name=\"" + Html.escape(testCase.name)
                    + "\">");
            xml.append(
                    testCase.passed
                            ? "<system-out>" + Html.escape(testCase.finding) + "</system-out>"
                            : (testCase.excused ? "<skipped" : "<failure") + " message=\""
                                    + Html.escape(testCase.finding) + "\"/>");
            xml.append("</testcase>\n");
        }
        return xml.append("</testsuite>\n").toString();
    }
}
