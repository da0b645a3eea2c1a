package org.equicone.report.drawing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.equicone.report.html.HtmlPage;
import org.equicone.report.html.Markup;
import org.equicone.report.table.Column;
import org.equicone.report.table.Dimensions;
import org.equicone.report.text.Text;
import org.equicone.scne.result.ActivityResult;
import org.equicone.scne.result.NetworkNode;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.PriceResult;

/** The picture of a result's flows, or of their change between two results. Each is drawn once. */
public final class NetworkDrawing {
    /** With more idle links than this, they would hide the flows, and are left out. */
    private static final int MAX_IDLE = 30;

    private static final int MAX_PRICES = 2;

    private final Map<String, Place> places = new LinkedHashMap<>();
    private final List<Route> routes = new ArrayList<>();
    private final Map<String, List<Route>> byGood = new HashMap<>();
    private final Map<String, String> legend = new LinkedHashMap<>();
    private final Dimensions dimensions;
    private final String explanation;

    private NetworkDrawing(Dimensions dimensions, String explanation) {
        this.dimensions = dimensions;
        this.explanation = explanation;
    }

    /** Links by their flows, coloured by their goods; whatever earns a rent is red. */
    public static NetworkDrawing of(NetworkResult result) {
        NetworkDrawing drawing = new NetworkDrawing(Dimensions.of(result), "A link's width shows its flow.");
        drawing.addPlaces(result);
        drawing.addPricesAndRents(result);
        Map<String, String> colours = new LinkedHashMap<>();
        for (ActivityResult link : result.links()) {
            double flow = flow(link);
            // Red is kept for bottlenecks, so the second colour, which is near it, is passed over.
            String colour = colours.computeIfAbsent(
                    link.good(),
                    good -> "c" + (colours.isEmpty() ? 0 : Math.min(colours.size() + 1, Markup.COLOURS - 1)));
            drawing.add(link, flow == 0 ? Route.UNUSED : drawing.earnsRent(link) ? "full" : colour, flow, flow);
        }
        if (colours.size() > 1) {
            colours.entrySet().stream()
                    .limit(Markup.COLOURS - 2L)
                    .forEach(good -> drawing.legend.put(good.getKey(), good.getValue()));
        }
        if (drawing.routes.stream().anyMatch(route -> route.style.equals("full"))
                || drawing.places.values().stream().anyMatch(place -> place.full)) {
            drawing.legend.put("bottleneck", "full");
        }
        return drawing;
    }

    /** Links by the change of their flows. A link that one model lacks has no flow there. */
    public static NetworkDrawing ofChange(NetworkResult base, NetworkResult other) {
        NetworkDrawing drawing =
                new NetworkDrawing(Dimensions.of(base, other), "A link's width shows the change in its flow.");
        drawing.addPlaces(base);
        drawing.addPlaces(other);
        Map<String, ActivityResult> earlier = new LinkedHashMap<>();
        base.links().forEach(link -> earlier.put(link.name(), link));
        for (ActivityResult link : other.links()) {
            ActivityResult before = earlier.remove(link.name());
            drawing.addChange(link, before == null ? 0 : flow(before), flow(link));
        }
        earlier.values().forEach(link -> drawing.addChange(link, flow(link), 0));
        drawing.legend.put("more", "up");
        drawing.legend.put("less", "down");
        drawing.legend.put("unchanged", Route.UNCHANGED);
        return drawing;
    }

    /** Writes the picture, unless the network has no link. */
    public void writeTo(HtmlPage page) throws IOException {
        if (routes.isEmpty()) {
            return;
        }
        List<Route> used = routes.stream().filter(route -> route.weight > 0).toList();
        int idle = routes.size() - used.size();
        List<Route> shown = idle <= MAX_IDLE ? routes : used;
        List<Place> all = List.copyOf(places.values());
        List<String> notes = new ArrayList<>(List.of(explanation));
        byGood.values().forEach(Route::scaleToLargest);
        if (byGood.size() > 1) {
            notes.add("Each good has its own scale.");
        }
        if (idle > 0) {
            notes.add(idle <= MAX_IDLE ? "Idle links are dashed." : Text.count(idle, "idle link") + " are left out.");
        }
        String svg = MapPicture.suits(all)
                ? new MapPicture(all, shown, dimensions.flow().exact()).draw(notes)
                : new LayeredPicture(all, shown, dimensions.flow().exact()).draw(notes);
        page.html(Markup.legend(legend) + "<div class=\"drawing\">" + svg + "</div>\n");
        page.element("p", "note pan", "Scroll sideways for any part that is out of view.");
        page.element("p", "note", String.join(" ", notes));
    }

    private void addPlaces(NetworkResult result) {
        for (NetworkNode node : result.nodes()) {
            Place place = place(node.name());
            place.x = node.x().orElse(place.x);
            place.y = node.y().orElse(place.y);
        }
        result.supplies().forEach(supply -> place(supply.to()).supplies = true);
        result.demands().forEach(demand -> place(demand.node()).demands = true);
        double[] volumes = new double[places.size()];
        result.supplies().forEach(supply -> volumes[place(supply.to()).id] += flow(supply));
        result.links().forEach(link -> volumes[place(link.to()).id] += flow(link));
        result.processes().forEach(process -> volumes[place(process.to()).id] += flow(process));
        places.values().forEach(place -> place.volume = Math.max(place.volume, volumes[place.id]));
    }

    private void addPricesAndRents(NetworkResult result) {
        int[] listed = new int[places.size()];
        for (PriceResult price : result.prices()) {
            Place place = place(price.node());
            if (price.price().isPresent() && listed[place.id]++ <= MAX_PRICES) {
                place.detail +=
                        (place.detail.isEmpty() ? "" : ", ") + (price.good().isEmpty() ? "price" : price.good())
                                + " "
                                + dimensions
                                        .price()
                                        .at(price.resolution())
                                        .brief(price.price().getAsDouble())
                                + (price.isPriceUnique() ? "" : Column.MARK);
            }
        }
        Stream.concat(result.supplies().stream(), result.processes().stream())
                .filter(this::earnsRent)
                .forEach(activity -> place(activity.to()).full = true);
    }

    private boolean earnsRent(ActivityResult activity) {
        return activity.rent().orElse(0) > activity.resolution().price();
    }

    private static double flow(ActivityResult activity) {
        return activity.flow() > activity.resolution().flow() ? activity.flow() : 0;
    }

    private void addChange(ActivityResult link, double before, double after) {
        double change = dimensions.flow().at(link.resolution()).clean(after - before);
        double weight = Math.max(before, after);
        add(
                link,
                weight == 0 ? Route.UNUSED : change == 0 ? Route.UNCHANGED : change > 0 ? "up" : "down",
                weight,
                change);
    }

    private void add(ActivityResult link, String style, double weight, double amount) {
        Route route = new Route(place(link.from()), place(link.to()), style, weight, amount, link::name);
        routes.add(route);
        byGood.computeIfAbsent(link.good(), good -> new ArrayList<>()).add(route);
        route.from.out.add(route);
        route.to.in.add(route);
    }

    private Place place(String name) {
        return places.computeIfAbsent(name, absent -> new Place(places.size(), name));
    }
}
