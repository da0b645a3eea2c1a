package org.equicone.report.drawing;

import static org.equicone.report.html.Markup.at;
import static org.equicone.report.html.Markup.point;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.equicone.report.html.Markup;
import org.equicone.report.table.Dimension;
import org.equicone.report.text.Text;

/** Draws a network in layers: boxes in columns, and links as curves between them. */
final class LayeredPicture {
    private static final int MAX_ROUTES = 500;
    private static final int MAX_LETTERS = 34;

    /** With more places in a layer, a box has one line of text in place of two. */
    private static final int ROOMY = 16;

    private static final double WIDTH = 1100;
    private static final double MIN_GAP = 70;
    private static final double MAX_GAP = 270;

    /** A picture is scaled down to its page, but not below this; a narrower screen scrolls. */
    private static final double MIN_SCALE = 0.66;

    private final LayeredLayout layout;
    private final List<Route> routes;
    private final Dimension flow;
    private final boolean roomy;
    private final double boxHeight;
    private final double[] boxWidths;
    private final double pixelsPerUnit;

    LayeredPicture(List<Place> places, List<Route> links, Dimension flow) {
        this.flow = flow;
        layout = new LayeredLayout(places, links);
        routes = Route.widest(layout.routes, MAX_ROUTES);
        roomy = layout.layers.stream().allMatch(layer -> layer.size() <= ROOMY);
        boxHeight = roomy ? 38 : 17;
        boxWidths = layout.layers.stream()
                .mapToDouble(layer -> 14
                        + Markup.LETTER
                                * layer.stream().mapToInt(this::letters).max().orElse(0))
                .toArray();
        double widest = routes.isEmpty() ? 0 : routes.get(0).size;
        pixelsPerUnit = widest == 0 ? 0 : (roomy ? 14 : 9) / widest;
    }

    private int letters(Place place) {
        return Math.min(MAX_LETTERS, Math.max(Text.width(place.name), roomy ? Text.width(place.detail) : 0));
    }

    /** Returns the SVG, and adds to the notes what the reader must know about it. */
    String draw(List<String> notes) {
        int count = layout.layers.size();
        int longest = layout.layers.stream().mapToInt(List::size).max().orElse(1);
        double height = roomy ? Math.max(longest * 52, Math.min(longest * 110, 400)) : longest * 21;
        double boxes = Arrays.stream(boxWidths).sum();
        double gap = Math.max(MIN_GAP, Math.min(MAX_GAP, (WIDTH - boxes) / Math.max(1, count - 1)));
        gap = routes.size() <= 2 * count ? Math.min(gap, 2 * MIN_GAP) : gap;
        double x = 2;
        for (int k = 0; k < count; k++) {
            List<Place> layer = layout.layers.get(k);
            for (int place = 0; place < layer.size(); place++) {
                layer.get(place).x = x;
                layer.get(place).y = (place + 0.5) * height / layer.size();
            }
            x += boxWidths[k] + gap;
        }
        boolean arcsAtEnd =
                routes.stream().anyMatch(route -> route.from.layer == count - 1 && route.to.layer == count - 1);
        double width = x + 2 - (arcsAtEnd ? 0 : gap);
        StringBuilder svg = new StringBuilder(Markup.svg(
                "The network in layers",
                " style=\"min-width:" + at(MIN_SCALE * width) + "px;max-width:" + at(1.25 * width) + "px\"",
                width,
                height));
        Map<Route, Double> starts = ports(route -> route.from, route -> via(route, true));
        Map<Route, Double> ends = ports(route -> route.to, route -> via(route, false));
        for (Route route : routes) {
            drawRoute(svg, route, starts.getOrDefault(route, 0.0), ends.getOrDefault(route, 0.0), gap);
        }
        layout.layers.forEach(
                layer -> layer.stream().filter(place -> !place.bend).forEach(place -> drawBox(svg, place)));
        notes.add("Goods move from left to right, or as an arrow shows.");
        if (layout.isMerged()) {
            notes.add("A box such as \"A +5\" joins A with five nodes that trade with the same partners.");
        }
        if (routes.size() < layout.routes.size()) {
            notes.add(
                    "The widest " + routes.size() + " of " + Text.count(layout.routes.size(), "line") + " are drawn.");
        }
        return svg.append("</svg>").toString();
    }

    private List<Place> bends(Route route) {
        return layout.bends.getOrDefault(route, List.of());
    }

    /** The next point on a route, as seen from its start or from its end. */
    private Place via(Route route, boolean fromStart) {
        List<Place> bends = bends(route);
        if (bends.isEmpty()) {
            return fromStart ? route.to : route.from;
        }
        return bends.get(fromStart ? 0 : bends.size() - 1);
    }

    /** The heights at which routes meet their boxes, side by side in the order of where they lead. */
    private Map<Route, Double> ports(Function<Route, Place> box, Function<Route, Place> next) {
        Map<Route, Double> heights = new HashMap<>();
        routes.stream().collect(Collectors.groupingBy(box)).forEach((place, meeting) -> {
            double total = meeting.stream()
                    .mapToDouble(route -> route.width(pixelsPerUnit) + 2)
                    .sum();
            double squeeze = Math.min(1, (boxHeight - 8) / total);
            double top = place.y - squeeze * total / 2;
            for (Route route : meeting.stream()
                    .sorted(Comparator.comparingDouble(r -> next.apply(r).y))
                    .toList()) {
                double share = squeeze * (route.width(pixelsPerUnit) + 2);
                heights.put(route, top + share / 2);
                top += share;
            }
        });
        return heights;
    }

    private void drawRoute(StringBuilder svg, Route route, double startY, double endY, double gap) {
        boolean forward = route.to.layer > route.from.layer;
        double x = route.to.layer < route.from.layer ? route.from.x : right(route.from);
        double y = startY;
        double endX = forward ? route.to.x : right(route.to);
        StringBuilder path = new StringBuilder("M" + point(x, y));
        for (Place bend : bends(route)) {
            path.append(curve(x, y, bend.x, bend.y)).append("H").append(at(right(bend)));
            x = right(bend);
            y = bend.y;
        }
        if (route.to.layer == route.from.layer) {
            double bulge = x + Math.min(gap / 2, 24 + Math.abs(endY - y) / 3);
            path.append("C" + point(bulge, y) + " " + point(bulge, endY) + " " + point(endX, endY));
        } else {
            path.append(curve(x, y, endX, endY));
        }
        svg.append(route.draw(path, pixelsPerUnit, flow));
        if (!forward && route.amount != 0) {
            svg.append(route.arrowhead(endX, endY, -1, 0, pixelsPerUnit));
        }
    }

    private static String curve(double x1, double y1, double x2, double y2) {
        double middle = (x1 + x2) / 2;
        return "C" + point(middle, y1) + " " + point(middle, y2) + " " + point(x2, y2);
    }

    private double right(Place place) {
        return place.x + boxWidths[place.layer];
    }

    private void drawBox(StringBuilder svg, Place place) {
        boolean twoLines = roomy && !place.detail.isEmpty();
        svg.append(place.open(flow))
                .append("<rect x=\"" + at(place.x) + "\" y=\"" + at(place.y - boxHeight / 2) + "\" width=\""
                        + at(boxWidths[place.layer]) + "\" height=\"" + at(boxHeight) + "\" rx=\"4\"/>")
                .append(Markup.label(
                        "", place.x + 7, place.y - (twoLines ? 8 : 0), Markup.shorten(place.name, MAX_LETTERS)));
        if (twoLines) {
            String detail = place.detail;
            while (Text.width(detail) > MAX_LETTERS && detail.contains(", ")) {
                detail = detail.substring(0, detail.lastIndexOf(", ")) + " …";
            }
            svg.append(Markup.label("soft", place.x + 7, place.y + 8, Markup.shorten(detail, MAX_LETTERS)));
        }
        svg.append("</g>\n");
    }
}
