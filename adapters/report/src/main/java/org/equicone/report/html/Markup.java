package org.equicone.report.html;

import java.util.Map;
import org.equicone.report.text.Text;

/** Pieces of HTML and SVG. Every text from a model passes through {@link #escape}. */
public final class Markup {
    /** The number of colours in the style sheet, whose classes are c0, c1 and so on. */
    public static final int COLOURS = 8;

    /** About the width in pixels of a letter in a drawing. */
    public static final double LETTER = 7.2;

    private Markup() {}

    public static String escape(String text) {
        return Text.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** A name as pages show it: escaped, and with a real arrow between the ends of a link. */
    public static String name(String text) {
        return escape(text.replace(" -> ", " → "));
    }

    public static String element(String tag, String style, String text) {
        return "<" + tag + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">" + name(text) + "</" + tag + ">";
    }

    /** A text cut to so many letters in its middle, since names that begin alike often differ at their ends. */
    public static String shorten(String text, int letters) {
        int head = text.offsetByCodePoints(0, text.codePointCount(0, text.length()) / 2);
        int tail = head;
        String shown = text;
        while (Text.width(shown) > letters && (head > 0 || tail < text.length())) {
            if (head > text.length() - tail) {
                head = text.offsetByCodePoints(head, -1);
            } else {
                tail = text.offsetByCodePoints(tail, 1);
            }
            shown = text.substring(0, head) + "…" + text.substring(tail);
        }
        return shown;
    }

    /** A coordinate, to a tenth of a pixel. */
    public static String at(double coordinate) {
        long tenths = Math.round(10 * coordinate);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    public static String point(double x, double y) {
        return at(x) + " " + at(y);
    }

    /** A label in a drawing. */
    public static String label(String style, double x, double y, String text) {
        return "<text class=\"" + style + "\" x=\"" + at(x) + "\" y=\"" + at(y) + "\">" + escape(text) + "</text>";
    }

    /** What a pointer shows over a part of a drawing. */
    public static String tooltip(String text) {
        return element("title", "", text);
    }

    /** The start of a drawing. */
    public static String svg(String title, String attributes, double width, double height) {
        return "<svg role=\"img\" aria-label=\"" + escape(title) + "\"" + attributes + " viewBox=\"0 0 "
                + point(width, height) + "\">\n";
    }

    /** A list of colours and their meanings, from each meaning to its style. It wraps, so no name is cut. */
    public static String legend(Map<String, String> styles) {
        StringBuilder list = new StringBuilder("<ul class=\"legend\">");
        styles.forEach((text, style) -> list.append("<li><i class=\"" + style + "\"></i>" + name(text) + "</li>"));
        return styles.isEmpty() ? "" : list.append("</ul>\n").toString();
    }
}
