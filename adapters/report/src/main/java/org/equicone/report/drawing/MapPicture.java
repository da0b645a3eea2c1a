package org.equicone.report.drawing;

import static org.equicone.report.html.Markup.at;
import static org.equicone.report.html.Markup.point;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.equicone.report.html.Markup;
import org.equicone.report.table.Dimension;
import org.equicone.report.table.Ranking;
import org.equicone.report.text.Text;

/** Draws a network at its nodes' coordinates, with north up and one scale for both axes. */
final class MapPicture {
    private static final int MAX_ROUTES = 8000;
    private static final int MAX_PLACES = 4000;
    private static final int MAX_LABELS = 40;
    private static final int MAX_LETTERS = 24;

    /** With more links than this, arrowheads would hide them, and symbols shrink. */
    private static final int SPARSE = 150;

    private static final double WIDTH = 960;
    private static final double HEIGHT = 760;
    private static final double MARGIN = 40;
    private static final double LINE = 14;

    private final List<Place> places;
    private final List<Route> links;
    private final Dimension flow;
    private final double largestVolume;
    private final double size;

    MapPicture(List<Place> places, List<Route> links, Dimension flow) {
        this.places = places;
        this.links = links;
        this.flow = flow;
        largestVolume = places.stream().mapToDouble(place -> place.volume).max().orElse(0);
        size = Math.max(0.35, Math.min(1, Math.sqrt((double) SPARSE / (links.size() + 1))));
    }

    /** Whether most places have coordinates, and not all the same ones. */
    static boolean suits(List<Place> places) {
        List<Place> located = places.stream().filter(MapPicture::isLocated).toList();
        return 2 * located.size() > places.size()
                && located.stream().anyMatch(place -> place.x != located.get(0).x || place.y != located.get(0).y);
    }

    private static boolean isLocated(Place place) {
        return !Double.isNaN(place.x + place.y);
    }

    /** Returns the SVG, and adds to the notes what the reader must know about it. */
    String draw(List<String> notes) {
        List<Place> located = places.stream().filter(MapPicture::isLocated).toList();
        DoubleSummaryStatistics across =
                located.stream().mapToDouble(place -> place.x).summaryStatistics();
        DoubleSummaryStatistics up =
                located.stream().mapToDouble(place -> place.y).summaryStatistics();
        double spanX = across.getMax() - across.getMin();
        double spanY = up.getMax() - up.getMin();
        double scale = Math.min((WIDTH - 2 * MARGIN) / spanX, (HEIGHT - 2 * MARGIN) / spanY);
        double height = 2 * MARGIN + scale * spanY;
        for (Place place : located) {
            place.x = (WIDTH - scale * spanX) / 2 + scale * (place.x - across.getMin());
            place.y = MARGIN + scale * (up.getMax() - place.y);
        }
        if (located.size() < places.size()) {
            places.stream().filter(place -> !isLocated(place)).forEach(place -> locate(place, height));
            notes.add("Nodes without coordinates stand amid their neighbours.");
        }
        StringBuilder svg = new StringBuilder(
                Markup.svg("The network on a map", " class=\"map\" style=\"min-width:640px\"", WIDTH, height));
        List<Route> routes = Route.widest(links, MAX_ROUTES);
        double widest = routes.isEmpty() ? 0 : routes.get(0).size;
        Map<List<Place>, Integer> parallel = new HashMap<>();
        for (Route route : routes) {
            int lane = parallel.merge(List.of(route.from, route.to), 1, Integer::sum);
            drawRoute(svg, route, lane, widest == 0 ? 0 : 12 * size / widest);
        }
        List<Place> shown = Ranking.largest(places, place -> place.volume, MAX_PLACES);
        shown.forEach(place -> drawSymbol(svg, place));
        drawLabels(svg, shown);
        notes.add("Squares supply, and dark dots buy; their areas grow with their volumes.");
        if (routes.size() < links.size() || shown.size() < places.size()) {
            notes.add("The largest " + Text.count(routes.size(), "link") + " and " + Text.count(shown.size(), "node")
                    + " are drawn.");
        }
        return svg.append("</svg>").toString();
    }

    private static void locate(Place place, double height) {
        List<Place> near = Stream.concat(
                        place.in.stream().map(route -> route.from),
                        place.out.stream().map(route -> route.to))
                .filter(MapPicture::isLocated)
                .toList();
        // The step aside, in a direction of its own, keeps a place off a single neighbour.
        place.x = near.stream().mapToDouble(other -> other.x).average().orElse(WIDTH / 2) + 24 * Math.cos(place.id);
        place.y = near.stream().mapToDouble(other -> other.y).average().orElse(height / 2) + 24 * Math.sin(place.id);
    }

    /** A link bows to its right, and further for each parallel one, so that no two lie on one another. */
    private void drawRoute(StringBuilder svg, Route route, int lane, double pixelsPerUnit) {
        double dx = route.to.x - route.from.x;
        double dy = route.to.y - route.from.y;
        double length = Math.hypot(dx, dy);
        double bow = 0.06 + 0.14 * (lane - 1);
        double middleX = route.from.x + dx / 2;
        double middleY = route.from.y + dy / 2;
        svg.append(route.draw(
                "M" + point(route.from.x, route.from.y) + "Q" + point(middleX - bow * dy, middleY + bow * dx) + " "
                        + point(route.to.x, route.to.y),
                pixelsPerUnit,
                flow));
        if (links.size() <= SPARSE && route.amount != 0 && length > 30) {
            double tipX = middleX - bow * dy / 2 + 6 * dx / length;
            double tipY = middleY + bow * dx / 2 + 6 * dy / length;
            svg.append(route.arrowhead(tipX, tipY, dx / length, dy / length, pixelsPerUnit));
        }
    }

    private double radius(Place place) {
        return size * (3.5 + (largestVolume > 0 ? 8 * Math.sqrt(place.volume / largestVolume) : 0));
    }

    private void drawSymbol(StringBuilder svg, Place place) {
        double r = radius(place);
        String style = place.demands ? " class=\"market\"" : "";
        svg.append(place.open(flow));
        if (place.supplies) {
            svg.append("<rect" + style + " x=\"" + at(place.x - r) + "\" y=\"" + at(place.y - r) + "\" width=\""
                    + at(2 * r) + "\" height=\"" + at(2 * r) + "\"/>");
        } else {
            svg.append(
                    "<circle" + style + " cx=\"" + at(place.x) + "\" cy=\"" + at(place.y) + "\" r=\"" + at(r) + "\"/>");
        }
        svg.append("</g>\n");
    }

    /** The largest places are named first, above or else below their symbols, where no earlier name is in the way. */
    private void drawLabels(StringBuilder svg, List<Place> shown) {
        List<double[]> taken = new ArrayList<>();
        int most = links.size() <= SPARSE ? shown.size() : MAX_LABELS;
        for (int k = 0; k < shown.size() && taken.size() < most; k++) {
            Place place = shown.get(k);
            String name = Markup.shorten(place.name, MAX_LETTERS);
            double half = Markup.LETTER * Text.width(name) / 2 + 2;
            double x = Math.max(half, Math.min(WIDTH - half, place.x));
            for (int side : new int[] {-1, 1}) {
                double y = place.y + side * (radius(place) + LINE / 2 + 1);
                if (taken.stream()
                        .noneMatch(box -> Math.abs(box[0] - x) < box[2] + half && Math.abs(box[1] - y) < LINE)) {
                    taken.add(new double[] {x, y, half});
                    svg.append(Markup.label("mid", x, y, name));
                    break;
                }
            }
        }
    }
}
