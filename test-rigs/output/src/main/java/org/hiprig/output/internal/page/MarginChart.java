package org.hiprig.output.internal.page;

import java.util.List;
import java.util.Locale;

/** A picture of differences, each with its interval, on one scale on which every margin has the same length. */
public final class MarginChart {
    /** The ends of the scale, in margins. */
    private static final double LEFT = -2;

    private static final double RIGHT = 3;

    /**
     * One line of the picture. Its values are in margins, and an interval that is not known is infinite.
     *
     * @param figures the same in words and in the measure's own unit
     */
    public record Row(String label, double low, double mean, double high, boolean alarming, String figures) {}

    private MarginChart() {}

    static String html(List<Row> rows) {
        StringBuilder html = new StringBuilder("<div class=\"margins\"><span></span><div class=\"scale\">");
        html.append("<span style=\"left:" + percent(-1.5) + "\">better</span><span style=\"left:" + percent(0)
                + "\">no change</span><span style=\"left:" + percent(1) + "\">margin</span><span style=\"left:"
                + percent(2.5)
                + "\">worse</span></div><span></span>\n");
        for (Row row : rows) {
            boolean offScale = row.mean < LEFT || row.mean > RIGHT;
            html.append("<span>" + Html.escape(row.label) + "</span><div class=\"track" + (row.alarming ? " bad" : "")
                            + "\">")
                    .append("<u style=\"left:" + percent(1) + "\"></u><s style=\"left:" + percent(0) + "\"></s>")
                    .append("<i style=\"left:" + percent(row.low) + ";right:calc(100% - " + percent(row.high)
                            + ")\"></i>")
                    .append("<b style=\"left:" + percent(row.mean) + "\">")
                    .append(offScale ? row.mean > 0 ? "&#9654;" : "&#9664;" : "&#9679;")
                    .append("</b></div><small>" + Html.escape(row.figures) + "</small>\n");
        }
        return html.append("</div>\n").toString();
    }

    private static String percent(double margins) {
        return String.format(
                Locale.ROOT, "%.1f%%", 100 * (Math.max(LEFT, Math.min(RIGHT, margins)) - LEFT) / (RIGHT - LEFT));
    }
}
