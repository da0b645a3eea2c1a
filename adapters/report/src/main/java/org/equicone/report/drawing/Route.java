package org.equicone.report.drawing;

import java.util.List;
import java.util.function.Supplier;
import org.equicone.report.html.Markup;
import org.equicone.report.table.Dimension;
import org.equicone.report.table.Ranking;
import org.equicone.report.text.Numbers;
import org.equicone.report.text.Text;

/** A link as a drawing sees it, or several that are drawn as one. */
final class Route {
    static final String UNUSED = "unused";
    static final String UNCHANGED = "plain";
    private static final double THINNEST = 0.8;

    final Place from;
    final Place to;
    final String style;
    final Supplier<String> name;

    /** What pulls the ends together in a layout; zero for a link that is not used. */
    double weight;

    /** The flow, or its change. */
    double amount;

    /** What the width shows: the size of the amount, on the scale of its good. */
    double size;

    int links = 1;

    Route(Place from, Place to, String style, double weight, double amount, Supplier<String> name) {
        this.from = from;
        this.to = to;
        this.style = style;
        this.weight = weight;
        this.amount = amount;
        this.name = name;
        size = Math.abs(amount);
    }

    /** Measures the links of one good by the largest, since tonnes of ore say nothing about pieces of a product. */
    static void scaleToLargest(List<Route> routes) {
        double largest = routes.stream().mapToDouble(route -> route.size).max().orElse(0);
        routes.forEach(route -> route.size = largest > 0 ? route.size / largest : 0);
    }

    /** The routes that a drawing has room for, the widest first, so that thin ones are drawn on top. */
    static List<Route> widest(List<Route> routes, int count) {
        return Ranking.largest(routes, route -> route.size, count);
    }

    double width(double pixelsPerUnit) {
        return amount == 0 ? 1 : Math.max(THINNEST, pixelsPerUnit * size);
    }

    /** This route along a path, with its tooltip. */
    String draw(CharSequence path, double pixelsPerUnit, Dimension flow) {
        String what = links == 1 ? name.get() : Text.count(links, "link");
        String value = style.equals(UNUSED) ? "idle" : style.equals(UNCHANGED) ? "unchanged" : flow.amount(amount);
        return "<path class=\"link " + style + "\" data-ends=\"" + from.id + " " + to.id + "\" stroke-width=\""
                + Numbers.significant(width(pixelsPerUnit), 3) + "\" d=\"" + path + "\">"
                + Markup.tooltip(what + ": " + value) + "</path>\n";
    }

    /** An arrowhead with its tip at (x, y), pointing along the unit vector (dx, dy). */
    String arrowhead(double x, double y, double dx, double dy, double pixelsPerUnit) {
        double half = 2.5 + 0.6 * width(pixelsPerUnit);
        double baseX = x - 2 * half * dx;
        double baseY = y - 2 * half * dy;
        return "<path class=\"head " + style + "\" data-ends=\"" + from.id + " " + to.id + "\" d=\"M"
                + Markup.point(x, y)
                + "L" + Markup.point(baseX - half * dy, baseY + half * dx) + "L"
                + Markup.point(baseX + half * dy, baseY - half * dx) + "z\"/>\n";
    }
}
