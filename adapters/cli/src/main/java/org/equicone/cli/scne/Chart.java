package org.equicone.cli.scne;

import static org.equicone.cli.scne.Page.at;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Lines against one axis. The few that change most are coloured and named at their ends; the others stay grey behind
 * them, with their names as tooltips. A value of NaN leaves a gap.
 */
final class Chart {
    private static final int MAX_GREY = 400;
    private static final int MAX_DOTS = 40;

    /** The letters in a name that fits the narrow margin, and the wide one. */
    private static final int SHORT = 9;

    private static final int LONG = 19;
    private static final double WIDTH = 544;
    private static final double HEIGHT = 290;
    private static final double LEFT = 62;
    private static final double TOP = 10;
    private static final double BOTTOM = HEIGHT - 42;
    private static final double LABEL = 15;

    private final String title;
    private final String axisTitle;
    private final double[] positions;
    private final List<Line> lines = new ArrayList<>();
    private final List<Double> failures = new ArrayList<>();
    private double right = WIDTH - 92;
    private boolean ofSteps;
    private boolean hasCompanions;

    /** A line, and a dashed companion that may be empty. */
    private static final class Line {
        final String name;
        final double[] values;
        final double[] companion;
        final double change;
        String colour = "plain";

        Line(String name, double[] values, double[] companion) {
            this.name = name;
            this.values = values;
            this.companion = companion;
            change = Math.max(spread(values), spread(companion));
        }

        private static double spread(double[] values) {
            DoubleSummaryStatistics range = finite(values).summaryStatistics();
            return range.getCount() == 0 ? 0 : range.getMax() - range.getMin();
        }

        int end() {
            int k = values.length - 1;
            while (!Double.isFinite(values[k])) {
                k--;
            }
            return k;
        }
    }

    Chart(String title, String axisTitle, double[] positions) {
        this.title = title;
        this.axisTitle = axisTitle;
        this.positions = positions;
    }

    /** A chart against whole steps, whose values are common logarithms. */
    static Chart ofSteps(String title, double[] steps) {
        Chart chart = new Chart(title, "Newton step", steps);
        chart.ofSteps = true;
        return chart;
    }

    void add(String name, double[] values, double... companion) {
        if (finite(values).findAny().isPresent()) {
            lines.add(new Line(name, values, companion));
            hasCompanions |= companion.length > 0;
        }
    }

    void markFailure(double position) {
        failures.add(position);
    }

    /** Writes the chart, unless it has no line. */
    void writeTo(Page page) throws IOException {
        if (lines.isEmpty()) {
            return;
        }
        List<Line> ranked = lines.stream()
                .sorted(Comparator.comparingDouble(line -> -line.change))
                .toList();
        List<Line> named = new ArrayList<>(lines.size() <= Page.COLOURS ? lines : ranked.subList(0, Page.COLOURS));
        List<Line> grey = ranked.subList(named.size(), Math.min(ranked.size(), named.size() + MAX_GREY));
        if (named.stream().anyMatch(line -> !Page.shorten(line.name, SHORT).equals(line.name))) {
            right = WIDTH - 180;
        }
        DoubleSummaryStatistics across = finite(positions).summaryStatistics();
        DoubleSummaryStatistics up = ranked.stream()
                .limit(named.size() + grey.size())
                .flatMapToDouble(line -> DoubleStream.concat(finite(line.values), finite(line.companion)))
                .summaryStatistics();
        Axis x = Axis.over(across.getMin(), across.getMax(), false, ofSteps, LEFT, right);
        Axis y = Axis.over(up.getMin(), up.getMax(), true, ofSteps, BOTTOM, TOP);
        StringBuilder svg = new StringBuilder("<svg role=\"img\" aria-label=\"" + Page.escape(title)
                + "\" viewBox=\"0 0 " + at(WIDTH) + " " + at(HEIGHT) + "\">\n");
        drawAxes(svg, x, y);
        for (Line line : grey) {
            drawLine(svg, line, x, y).append("</g>\n");
        }
        drawNamed(svg, named, x, y);
        page.html("<section>");
        page.element("h3", "", title);
        page.html(svg.append("</svg>\n"));
        String others = grey.size() + named.size() < lines.size() ? "the next " + grey.size() : "the others";
        String note = (grey.isEmpty()
                        ? ""
                        : "Named: the " + named.size() + " of " + lines.size() + " that change most; grey: " + others
                                + ". ")
                + (hasCompanions ? "Dashed: the worst case." : "");
        if (!note.isEmpty()) {
            page.element("p", "note", note.strip());
        }
        page.html("</section>\n");
    }

    private void drawAxes(StringBuilder svg, Axis x, Axis y) {
        for (double tick : y.ticks()) {
            svg.append(segment("rule", LEFT, y.pixel(tick), right, y.pixel(tick)));
            svg.append(Page.label("end soft", LEFT - 6, y.pixel(tick), (ofSteps ? "1e" : "") + Axis.text(tick)));
        }
        svg.append(segment("axis", LEFT, BOTTOM, right, BOTTOM));
        for (double tick : x.ticks()) {
            svg.append(segment("axis", x.pixel(tick), BOTTOM, x.pixel(tick), BOTTOM + 4));
            svg.append(Page.label("mid soft", x.pixel(tick), BOTTOM + 14, Axis.text(tick)));
        }
        svg.append(Page.label("mid soft", (LEFT + right) / 2, HEIGHT - 10, axisTitle))
                .append('\n');
        for (double failure : failures) {
            svg.append(segment("failed", x.pixel(failure), TOP, x.pixel(failure), BOTTOM));
        }
    }

    /** The names stand at the heights of their lines' ends, pushed apart where they would overlap. */
    private void drawNamed(StringBuilder svg, List<Line> named, Axis x, Axis y) {
        for (int k = 0; k < named.size(); k++) {
            named.get(k).colour = "c" + k;
        }
        named.sort(Comparator.comparingDouble(line -> -line.values[line.end()]));
        double height = TOP - LABEL;
        for (int k = 0; k < named.size(); k++) {
            Line line = named.get(k);
            double end = y.pixel(line.values[line.end()]);
            height = Math.min(Math.max(height + LABEL, end), BOTTOM - LABEL * (named.size() - 1 - k));
            drawLine(svg, line, x, y);
            svg.append("<path class=\"dashed\" d=\"")
                    .append(path(line.companion, x, y, false))
                    .append("\"/>");
            if (positions.length <= MAX_DOTS) {
                svg.append("<path class=\"dots\" d=\"")
                        .append(path(line.values, x, y, true))
                        .append("\"/>");
            }
            svg.append("<path class=\"leader\" d=\"M" + at(right + 3) + " " + at(end) + "L" + at(right + 14) + " "
                    + at(height) + "\"/>");
            svg.append(Page.label("name", right + 17, height, shortName(line.name)))
                    .append("</g>\n");
        }
    }

    /** Both ends of a link's name stay readable. */
    private static String shortName(String name) {
        int arrow = name.indexOf('→');
        return arrow < 0 || Page.shorten(name, LONG).equals(name)
                ? Page.shorten(name, LONG)
                : Page.shorten(name.substring(0, arrow), LONG / 2) + "→"
                        + Page.shorten(name.substring(arrow + 1), LONG / 2);
    }

    private StringBuilder drawLine(StringBuilder svg, Line line, Axis x, Axis y) {
        return svg.append("<g class=\"series " + line.colour + "\">" + Page.tooltip(line.name) + "<path d=\"")
                .append(path(line.values, x, y, false))
                .append("\"/>");
    }

    /** A path through the values; a stroke of no length, with its round ends, is a dot. */
    private String path(double[] values, Axis x, Axis y, boolean dots) {
        StringBuilder path = new StringBuilder();
        for (int k = 0; k < values.length; k++) {
            if (Double.isFinite(values[k])) {
                boolean starts = dots || k == 0 || !Double.isFinite(values[k - 1]);
                path.append(starts ? 'M' : 'L')
                        .append(at(x.pixel(positions[k])))
                        .append(' ');
                path.append(at(y.pixel(values[k]))).append(starts ? "h0" : "");
            }
        }
        return path.toString();
    }

    private static String segment(String style, double x1, double y1, double x2, double y2) {
        return "<path class=\"" + style + "\" d=\"M" + at(x1) + " " + at(y1) + "L" + at(x2) + " " + at(y2) + "\"/>";
    }

    private static DoubleStream finite(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite);
    }
}
