package org.equicone.report.html;

import static org.equicone.report.html.Markup.point;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.equicone.api.Progress;
import org.equicone.report.table.Ranking;
import org.equicone.report.text.Numbers;

/**
 * Lines against one axis. The few that change most are coloured and named in a legend; the others stay grey behind
 * them, with their names as tooltips. A value of NaN leaves a gap.
 */
public final class LineChart {
    private static final int MAX_GREY = 150;
    private static final int MAX_DOTS = 40;
    private static final double WIDTH = 460;
    private static final double HEIGHT = 250;
    private static final double TOP = 10;
    private static final double BOTTOM = HEIGHT - 40;

    private final String title;
    private final String axisTitle;
    private final double[] positions;

    /** The points from left to right, since a list of values may come in any order. */
    private final int[] order;

    private final List<Curve> curves = new ArrayList<>();
    private final DoubleArrayList failures = new DoubleArrayList();
    private boolean ofSteps;

    /** A line, and a dashed companion that may be empty. */
    @SuppressWarnings("ArrayRecordComponent") // Nothing changes or compares the arrays.
    private record Curve(String name, double[] values, double[] companion) {}

    public LineChart(String title, String axisTitle, double[] positions) {
        this.title = title;
        this.axisTitle = axisTitle;
        this.positions = positions;
        order = IntStream.range(0, positions.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> positions[k]))
                .mapToInt(k -> k)
                .toArray();
    }

    /** Writes a section with the common logarithms of the solver's measures at each step. */
    public static void writeConvergence(HtmlPage page, List<Progress> steps, String note) throws IOException {
        double[] numbers =
                IntStream.rangeClosed(1, steps.size()).asDoubleStream().toArray();
        LineChart chart = new LineChart("The solver's own measures", "Newton step", numbers);
        chart.ofSteps = true;
        chart.add("residual", logarithms(steps, Progress::residual));
        chart.add("smoothing", logarithms(steps, Progress::smoothing));
        page.element("h2", "", "Convergence");
        page.element("p", "note", note);
        page.openGrid("");
        chart.writeTo(page);
        page.closeGrid();
    }

    private static double[] logarithms(List<Progress> steps, ToDoubleFunction<Progress> measure) {
        return steps.stream().mapToDouble(measure).map(Math::log10).toArray();
    }

    /** Adds a line unless it has no point; the companion is a worst case. */
    public void add(String name, double[] values, double... companion) {
        if (finite(values).findAny().isPresent()) {
            curves.add(new Curve(name, values, companion));
        }
    }

    public void markFailure(double position) {
        failures.add(position);
    }

    /** The distance between the least and the largest of the finite values. */
    public static double spread(double[] values) {
        DoubleSummaryStatistics range = finite(values).summaryStatistics();
        return range.getCount() == 0 ? 0 : range.getMax() - range.getMin();
    }

    /** Whether values differ by more than rounding. */
    public static boolean moves(double[] values) {
        return spread(values) > Axis.FLAT * finite(values).map(Math::abs).max().orElse(0);
    }

    /** Writes the chart, unless it has no line. */
    public void writeTo(HtmlPage page) throws IOException {
        if (curves.isEmpty()) {
            return;
        }
        List<Curve> drawn = curves.size() <= Markup.COLOURS
                ? curves
                : Ranking.largest(curves, curve -> spread(curve.values), Markup.COLOURS + MAX_GREY);
        DoubleSummaryStatistics across = finite(positions).summaryStatistics();
        DoubleSummaryStatistics up = drawn.stream()
                .flatMapToDouble(curve -> DoubleStream.concat(finite(curve.values), finite(curve.companion)))
                .summaryStatistics();
        Axis y = Axis.over(up.getMin(), up.getMax(), true, ofSteps, BOTTOM, TOP);
        Axis x = Axis.over(across.getMin(), across.getMax(), false, ofSteps, 0, 1);
        double overhang = x.labelWidth() / 2 + 4;
        x = x.between(Math.max(overhang, y.labelWidth() + (ofSteps ? 26 : 12)), WIDTH - overhang);

        StringBuilder svg = new StringBuilder(Markup.svg(title, " class=\"chart\"", WIDTH, HEIGHT));
        drawAxes(svg, x, y);
        int named = Math.min(drawn.size(), Markup.COLOURS);
        for (int k = drawn.size() - 1; k >= 0; k--) {
            draw(svg, drawn.get(k), k < named ? "c" + k : "plain", x, y);
        }
        Map<String, String> legend = new LinkedHashMap<>();
        for (int k = 0; k < named && !drawn.get(k).name.isEmpty(); k++) {
            legend.put(drawn.get(k).name, "c" + k);
        }
        page.html("<section>");
        page.element("h3", "", title);
        page.html(svg.append("</svg>\n").append(Markup.legend(legend)));
        page.element("p", "note", note(named, drawn));
        page.html("</section>\n");
    }

    private String note(int named, List<Curve> drawn) {
        String grey = drawn.size() < curves.size() ? "the next " + (drawn.size() - named) : "the others";
        String colours = "Named: the " + named + " of " + Numbers.grouped(curves.size(), 0)
                + " that change most; grey: " + grey + ". ";
        boolean dashed = drawn.stream().limit(named).anyMatch(curve -> curve.companion.length > 0);
        return ((named < curves.size() ? colours : "") + (dashed ? "Dashed: the worst case." : "")).strip();
    }

    private void drawAxes(StringBuilder svg, Axis x, Axis y) {
        for (double tick : y.ticks()) {
            svg.append(segment("rule", x.start(), y.pixel(tick), x.end(), y.pixel(tick)));
            svg.append(Markup.label("end soft", x.start() - 6, y.pixel(tick), (ofSteps ? "1e" : "") + y.text(tick)));
        }
        svg.append(segment("axis", x.start(), BOTTOM, x.end(), BOTTOM));
        double free = 0;
        for (double tick : x.ticks()) {
            svg.append(segment("axis", x.pixel(tick), BOTTOM, x.pixel(tick), BOTTOM + 4));
            if (x.pixel(tick) >= free) {
                svg.append(Markup.label("mid soft", x.pixel(tick), BOTTOM + 14, x.text(tick)));
                free = x.pixel(tick) + x.labelWidth() + 6;
            }
        }
        svg.append(Markup.label("mid soft", (x.start() + x.end()) / 2, HEIGHT - 9, axisTitle));
        for (double failure : failures.toArray()) {
            svg.append(segment("failed", x.pixel(failure), TOP, x.pixel(failure), BOTTOM));
        }
    }

    private void draw(StringBuilder svg, Curve curve, String colour, Axis x, Axis y) {
        svg.append("\n<g class=\"series " + colour + "\">" + Markup.tooltip(curve.name));
        svg.append("<path d=\"" + path(curve.values, x, y, false) + "\"/>");
        if (!colour.equals("plain") && curve.companion.length > 0) {
            svg.append("<path class=\"dashed\" d=\"" + path(curve.companion, x, y, false) + "\"/>");
        }
        if (!colour.equals("plain") && positions.length <= MAX_DOTS) {
            svg.append("<path class=\"dots\" d=\"" + path(curve.values, x, y, true) + "\"/>");
        }
        svg.append("</g>");
    }

    /** A path through the values. A stroke of no length, with its round ends, is a dot. */
    private String path(double[] values, Axis x, Axis y, boolean dots) {
        StringBuilder path = new StringBuilder();
        boolean joined = false;
        double last = Double.NEGATIVE_INFINITY;
        for (int k : order) {
            double pixel = x.pixel(positions[k]);
            // Of the thousands of points that a sweep may have, two to a pixel are enough.
            if (Double.isFinite(values[k]) && (!joined || pixel - last >= 0.5)) {
                path.append(joined ? "L" : "M")
                        .append(point(pixel, y.pixel(values[k])))
                        .append(joined ? "" : "h0");
                last = pixel;
            }
            joined = !dots && Double.isFinite(values[k]);
        }
        return path.toString();
    }

    private static String segment(String style, double x1, double y1, double x2, double y2) {
        return "<path class=\"" + style + "\" d=\"M" + point(x1, y1) + "L" + point(x2, y2) + "\"/>";
    }

    private static DoubleStream finite(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite);
    }
}
