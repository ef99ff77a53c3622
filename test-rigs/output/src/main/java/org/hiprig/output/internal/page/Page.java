package org.hiprig.output.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hiprig.output.internal.text.Json;

/** An HTML page that needs nothing from outside. All text given to it is shown as text. */
public final class Page {

    private final String title;
    private final Glossary glossary;
    private final StringBuilder body = new StringBuilder();
    private final List<Object> plots = new ArrayList<>();
    private final List<double[]> axes = new ArrayList<>();
    private final List<Object> spans = new ArrayList<>();
    private final List<Object> marks = new ArrayList<>();
    private boolean hasTimeline;

    public Page(String title, String subtitle, Glossary glossary) {
        this.glossary = glossary;
        this.title = title;
        body.append("<header><p class=\"brand\">hiprig <a href=\"#glossary\">Glossary</a></p><h1>" + Html.escape(title)
                + "</h1><p class=\"sub\">" + Html.escape(subtitle) + "</p></header>\n");
    }

    public Page verdict(boolean good, String text) {
        body.append("<p class=\"verdict " + (good ? "good" : "bad") + "\">" + Html.escape(text) + "</p>\n");
        return this;
    }

    public Page heading(String text) {
        body.append("<h2>" + Html.escape(text) + "</h2>\n");
        return this;
    }

    public Page paragraph(String text) {
        body.append(text.isEmpty() ? "" : "<p>" + Html.escape(text) + "</p>\n");
        return this;
    }

    public Page list(List<String> items) {
        body.append("<ul>");
        items.forEach(item -> body.append("<li>" + Html.escape(item) + "</li>\n"));
        body.append("</ul>\n");
        return this;
    }

    /** A block of plain text with its line breaks. */
    public Page text(String text) {
        body.append("<pre class=\"wrapped\">" + Html.escape(text) + "</pre>\n");
        return this;
    }

    public Page chart(List<MarginChart.Row> rows) {
        body.append(MarginChart.html(rows));
        return this;
    }

    /** Shows drawings side by side, each under its caption. */
    public Page drawings(Map<String, Drawing> byCaption) {
        body.append("<div class=\"drawings\">");
        byCaption.forEach((caption, drawing) -> body.append(drawing.html(caption)));
        body.append("</div>\n");
        return this;
    }

    /** Folds away, under a name, whatever {@code contents} adds to the page. If that is nothing, the name is left out too. */
    public Page folded(String name, Runnable contents) {
        int start = body.length();
        contents.run();
        if (body.length() > start) {
            body.insert(start, "<details class=\"fold\"><summary>" + Html.escape(name) + "</summary>\n")
                    .append("</details>\n");
        }
        return this;
    }

    /** A block of plain text, folded away under its name. */
    public Page listing(String name, String text) {
        body.append("<details><summary>" + Html.escape(name) + "</summary><pre>" + Html.escape(text)
                + "</pre></details>\n");
        return this;
    }

    /** A source file with numbered lines. Those with a note are marked, and then it starts unfolded. */
    public Page source(String name, String text, Map<Integer, String> notes) {
        body.append(
                "<details" + (notes.isEmpty() ? "" : " open") + "><summary>" + Html.escape(name) + "</summary><pre>");
        List<String> lines = text.lines().toList();
        for (int number = 1; number <= lines.size(); number++) {
            String line = Html.escape(String.format(
                    Locale.ROOT, "%4d  %s", number, lines.get(number - 1).replace("\t", "    ")));
            String note = notes.get(number);
            body.append(note == null ? line : "<mark>" + line + "  <b>" + Html.escape(note) + "</b></mark>")
                    .append('\n');
        }
        body.append("</pre></details>\n");
        return this;
    }

    public Page figures(List<KeyFigure> figures) {
        body.append("<dl class=\"figures\">");
        figures.forEach(figure -> body.append("<div><dt>" + Html.escape(figure.label()) + "</dt><dd>"
                + Html.escape(figure.value()) + " <small>" + Html.escape(figure.unit()) + "</small></dd></div>"));
        body.append("</dl>\n");
        return this;
    }

    /**
     * A row of a table.
     *
     * @param timeS where a click on it zooms to, or NaN
     */
    public record Row(boolean alarming, double timeS, List<String> cells) {
        public static Row of(boolean alarming, String... cells) {
            return new Row(alarming, Double.NaN, List.of(cells));
        }
    }

    /** Adds a table, unless it has no rows. */
    public Page table(List<String> header, List<Row> rows) {
        if (rows.isEmpty()) {
            return this;
        }
        body.append("<div class=\"table\"><table><thead><tr>");
        header.forEach(name -> body.append("<th>" + Html.escape(name) + "</th>"));
        body.append("</tr></thead><tbody>\n");
        for (Row row : rows) {
            body.append("<tr" + (row.alarming ? " class=\"bad\"" : "")
                    + (Double.isNaN(row.timeS) ? "" : " tabindex=\"0\" data-t=\"" + row.timeS + "\"") + ">");
            row.cells.forEach(cell -> body.append("<td>" + Html.escape(cell) + "</td>"));
            body.append("</tr>\n");
        }
        body.append("</tbody></table></div>\n");
        return this;
    }

    /** Adds a plot, unless it has no data. The first on the time axis brings the zoom controls. */
    public Page plot(Plot plot) {
        if (plot.isEmpty()) {
            return this;
        }
        if (!hasTimeline && !plot.description().containsKey("xLabel")) {
            hasTimeline = true;
            body.append("<div id=\"timeline\"></div>\n");
        }
        if (!axes.contains(plot.x())) {
            axes.add(plot.x());
        }
        plot.description().put("x", axes.indexOf(plot.x()));
        body.append("<figure id=\"plot-" + plots.size() + "\"></figure>\n");
        plots.add(plot.description());
        return this;
    }

    /** Shows a stretch of the time axis in a lane of the timeline and, if {@code shaded}, behind every plot. */
    public void span(String lane, boolean shaded, String colour, double fromS, double toS) {
        spans.add(Json.object("lane", lane)
                .with("shaded", shaded)
                .with("colour", colour)
                .with("from", fromS)
                .with("to", toS));
    }

    /** Marks a time on the timeline and, if it is {@code major}, on every plot. */
    public void mark(String label, boolean major, double timeS) {
        marks.add(Json.object("label", label).with("major", major).with("t", timeS));
    }

    public String html() {
        String data =
                Json.text(Json.object("axes", axes.stream().map(Html::base64).toList())
                        .with("plots", plots)
                        .with("spans", spans)
                        .with("marks", marks));
        return Html.opening(title + " - hiprig") + "<style>" + Html.uplot("min.css")
                + Html.asset(Page.class, "page.css")
                + "</style></head>\n<body><main>\n" + body + glossary.html() + "</main>\n" + Html.data("data", data)
                + "<script>"
                + Html.uplot("iife.min.js") + "</script>\n<script>" + Html.asset(Page.class, "page.js")
                + "</script></body></html>\n";
    }
}
