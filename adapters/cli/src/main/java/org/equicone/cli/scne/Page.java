package org.equicone.cli.scne;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.equicone.report.text.Text;

/** Writes an HTML page that needs no script, no font and no network. Every text passes through {@link #escape}. */
final class Page {
    /** The number of colours in the style sheet, whose classes are c0, c1 and so on. */
    static final int COLOURS = 8;

    private final Writer out;

    /** Opens the page, with its heading and a line under it. */
    Page(Writer out, String title, String subtitle) throws IOException {
        this.out = out;
        try (InputStream style = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            html("""
                    <!DOCTYPE html>
                    <html lang="en">
                    <head>
                    <meta charset="utf-8">
                    <meta name="viewport" content="width=device-width, initial-scale=1">
                    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                    """);
            element("title", "", title);
            html("<style>\n" + new String(style.readAllBytes(), StandardCharsets.UTF_8)
                    + "</style>\n</head>\n<body>\n");
        }
        element("h1", "", title);
        element("p", "note", subtitle);
    }

    static String escape(String text) {
        return Text.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** The start of a text that fits a width in narrow letters; East Asian ones count twice. */
    static String shorten(String text, int width) {
        int used = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            used += text.codePointAt(at) >= 0x2e80 ? 2 : 1;
            if (used >= width && text.offsetByCodePoints(at, 1) < text.length()) {
                return text.substring(0, at) + "…";
            }
        }
        return text;
    }

    /** A coordinate, to a tenth of a pixel. */
    static String at(double coordinate) {
        long tenths = Math.round(10 * coordinate);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    /** A label in a drawing. */
    static String label(String style, double x, double y, String text) {
        return "<text class=\"" + style + "\" x=\"" + at(x) + "\" y=\"" + at(y) + "\">" + escape(text) + "</text>";
    }

    /** What a pointer shows over a part of a drawing. */
    static String tooltip(String text) {
        return "<title>" + escape(text) + "</title>";
    }

    /** Markup, in which texts are escaped already. */
    void html(CharSequence markup) throws IOException {
        out.append(markup);
    }

    void element(String tag, String style, String text) throws IOException {
        html("<" + tag + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">" + escape(text) + "</" + tag + ">\n");
    }

    /** A row of large figures, given as label, value, label, value. */
    void figures(String... pairs) throws IOException {
        html("<dl>\n");
        for (int k = 0; k < pairs.length; k += 2) {
            html("<div><dt>" + escape(pairs[k]) + "</dt><dd>" + escape(pairs[k + 1]) + "</dd></div>\n");
        }
        html("</dl>\n");
    }

    void table(Sheet sheet) throws IOException {
        html("<section>");
        element("h3", "", sheet.title);
        html("<div class=\"scroll\"><table class=\"names" + sheet.textColumns + "\">\n<thead>");
        row("th", sheet.headings);
        html("</thead>\n<tbody>\n");
        for (String[] cells : sheet.cells()) {
            row("td", cells);
        }
        html("</tbody></table></div></section>\n");
    }

    void close() throws IOException {
        html("</body>\n</html>\n");
    }

    private void row(String tag, String[] cells) throws IOException {
        html("<tr>");
        for (String cell : cells) {
            html("<" + tag + ">" + escape(cell) + "</" + tag + ">");
        }
        html("</tr>\n");
    }
}
