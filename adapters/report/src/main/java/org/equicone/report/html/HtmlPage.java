package org.equicone.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.equicone.report.table.Column;
import org.equicone.report.table.Table;

/** Writes a page that fetches nothing. Its one script sorts and filters tables, and the page reads well without it. */
public final class HtmlPage {
    /** Keeps the page of a huge network small enough to open. */
    public static final int MAX_ROWS = 2000;

    private static final int MAX_NOTICES = 6;

    /** A table with more columns takes the page's whole width. */
    private static final int NARROW = 5;

    private final Writer out;
    private final String script = resource("report.js");

    /** Opens the page, with its heading and the lines under it that are not empty. */
    public HtmlPage(Writer out, String title, String... subtitles) throws IOException {
        this.out = out;
        html("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                """);
        html("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline';"
                + " script-src 'sha256-" + digest(script) + "'\">\n");
        element("title", "", title);
        html("<style>\n" + resource("report.css") + "</style>\n</head>\n<body>\n");
        element("h1", "", title);
        for (String subtitle : subtitles) {
            element("p", "note", subtitle);
        }
    }

    /** Markup, in which texts are escaped already. */
    public void html(CharSequence markup) throws IOException {
        out.append(markup);
    }

    /** An element with a text; nothing if the text is empty. */
    public void element(String tag, String style, String text) throws IOException {
        html(text.isEmpty() ? "" : Markup.element(tag, style, text) + "\n");
    }

    /** Boxes of the style "alert" or "warning"; those after the first few are folded away. */
    public void notices(String style, List<String> texts) throws IOException {
        for (int k = 0; k < Math.min(texts.size(), MAX_ROWS); k++) {
            html(k == MAX_NOTICES ? "<details><summary>" + (texts.size() - k) + " more</summary>\n" : "");
            element("p", style, texts.get(k));
        }
        html(texts.size() > MAX_NOTICES ? "</details>\n" : "");
    }

    /** A row of large figures, from each label to its value. */
    public void figures(Map<String, String> figures) throws IOException {
        html("<dl>\n");
        for (Map.Entry<String, String> figure : figures.entrySet()) {
            html("<div>" + Markup.element("dt", "", figure.getKey()) + Markup.element("dd", "", figure.getValue())
                    + "</div>\n");
        }
        html("</dl>\n");
    }

    /** Starts sections that stand side by side where there is room, under a heading that may be empty. */
    public void openGrid(String heading) throws IOException {
        element("h2", "", heading);
        html("<div class=\"grid\">\n");
    }

    public void closeGrid() throws IOException {
        html("</div>\n");
    }

    /** A table with a note, which may be empty; nothing if it has no rows. */
    public <T> void table(Table<T> whole, String note) throws IOException {
        Table<T> table = whole.atMost(MAX_ROWS);
        if (table.size() == 0) {
            return;
        }
        List<Column<T>> columns = table.shown();
        int[] decimals = columns.stream().mapToInt(table::decimals).toArray();
        html(columns.size() > NARROW ? "<section class=\"wide\">" : "<section>");
        element("h3", "", table.title() + table.remark());
        html("<div class=\"scroll\"><table>\n<thead><tr>");
        for (Column<T> column : columns) {
            html(Markup.element("th", column.isText() ? "name" : "", column.heading()));
        }
        html("</tr></thead>\n<tbody>\n");
        for (T row : table.rows()) {
            html(table.weight().applyAsDouble(row) == 0 ? "<tr class=\"idle\">" : "<tr>");
            for (int c = 0; c < columns.size(); c++) {
                Column<T> column = columns.get(c);
                String mark = column.isMarked(row) ? Column.MARK : "";
                html(Markup.element("td", style(column, row), column.cell(row, decimals[c]) + mark));
            }
            html("</tr>\n");
        }
        html("</tbody></table></div>\n");
        element("p", "note", (note + (table.hasMarks() ? " " + Table.MARK_NOTE : "")).strip());
        html("</section>\n");
    }

    public void close() throws IOException {
        html("<script>" + script + "</script>\n</body>\n</html>\n");
        out.flush();
    }

    private static <T> String style(Column<T> column, T row) {
        if (column.style() == Column.Style.CHANGE) {
            return column.number(row) > 0 ? "up" : column.number(row) < 0 ? "down" : "same";
        }
        return column.isText() ? "name" : "";
    }

    private static String resource(String name) throws IOException {
        try (InputStream text = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name), name)) {
            // A browser reads CRLF as LF before it compares the script with its digest.
            return new String(text.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        }
    }

    private static String digest(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return Base64.getEncoder().encodeToString(digest);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every JVM has SHA-256", impossible);
        }
    }
}
