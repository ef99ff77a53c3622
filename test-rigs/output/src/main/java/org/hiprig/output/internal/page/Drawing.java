package org.hiprig.output.internal.page;

import java.util.Arrays;
import java.util.stream.Collectors;

/** A picture of flat shapes and labels. Later ones cover earlier ones, and y counts downward. */
public final class Drawing {
    private final int width;
    private final int height;
    private final StringBuilder shapes = new StringBuilder();

    /** The sizes are in pixels. */
    public Drawing(int width, int height) {
        this.width = width;
        this.height = height;
    }

    /** {@code points} holds x and y in turn, and colours are as CSS has them. */
    public void polygon(double[] points, String colour, double opacity) {
        shapes.append("<polygon points=\"" + text(points) + "\" fill=\"" + Html.escape(colour) + "\" "
                + (opacity < 1 ? "opacity=\"" + opacity : "stroke-width=\".6\" stroke=\"" + Html.escape(colour))
                + "\"/>\n");
    }

    public void line(double[] points, String colour, double thickness) {
        shapes.append("<polyline points=\"" + text(points) + "\" fill=\"none\" stroke=\"" + Html.escape(colour)
                + "\" stroke-width=\"" + thickness + "\"/>\n");
    }

    /** Writes a text about a point. */
    public void label(double x, double y, String text, String colour) {
        shapes.append("<text x=\"" + Math.round(x) + "\" y=\"" + Math.round(y) + "\" fill=\"" + Html.escape(colour)
                + "\">" + Html.escape(text) + "</text>\n");
    }

    private static String text(double[] points) {
        return Arrays.stream(points)
                .mapToObj(value -> Double.toString(Math.rint(10 * value) / 10))
                .collect(Collectors.joining(" "));
    }

    String html(String caption) {
        return "<figure><figcaption>" + Html.escape(caption) + "</figcaption><svg role=\"img\" aria-label=\""
                + Html.escape(caption) + "\" viewBox=\"0 0 " + width + " " + height + "\">\n" + shapes
                + "</svg></figure>";
    }
}
