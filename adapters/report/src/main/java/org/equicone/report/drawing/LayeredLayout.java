package org.equicone.report.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equicone.report.text.Numbers;

/** A network in ordered layers. In a layer too long to draw, neighbours are merged, and so are their links. */
final class LayeredLayout {
    /** A longer layer is merged into {@link #GROUPS} places. */
    private static final int LONG_LAYER = 70;

    private static final int GROUPS = 36;

    /** A layer with more idle places than this shows them as one. */
    private static final int MAX_IDLE = 6;

    private static final int MAX_BENDS = 400;

    /** An idle link pulls this share as hard as the largest flow, which is enough to place idle nodes. */
    private static final double IDLE_PULL = 0.03;

    final List<List<Place>> layers = new ArrayList<>();
    final List<Route> routes;

    /** The points at which each long link crosses the layers between its ends. */
    final Map<Route, List<Place>> bends = new HashMap<>();

    private final Map<Place, Place> mergedInto = new HashMap<>();

    LayeredLayout(List<Place> places, List<Route> links) {
        int count = Layering.assign(places);
        for (int k = 0; k < count; k++) {
            layers.add(new ArrayList<>());
        }
        places.forEach(place -> layers.get(place.layer).add(place));
        int crossed = links.stream()
                .mapToInt(route -> Math.max(0, route.to.layer - route.from.layer - 1))
                .sum();
        boolean bent = places.size() <= Layering.SMALL && crossed <= MAX_BENDS;
        double largest = links.stream().mapToDouble(route -> route.weight).max().orElse(0);
        CrossingReduction order = new CrossingReduction(layers);
        for (Route route : links) {
            double pull = IDLE_PULL + (largest > 0 ? Math.sqrt(route.weight / largest) : 0);
            Place last = route.from;
            for (int layer = route.from.layer + 1; bent && layer < route.to.layer; layer++) {
                Place bend = new Place(-1, "");
                bend.bend = true;
                bend.layer = layer;
                layers.get(layer).add(bend);
                bends.computeIfAbsent(route, absent -> new ArrayList<>()).add(bend);
                order.join(last, bend, pull);
                last = bend;
            }
            order.join(last, route.to, pull);
        }
        order.run();
        if (places.size() > LONG_LAYER) {
            layers.replaceAll(this::merged);
        }
        routes = mergedInto.isEmpty() ? links : merged(links, mergedInto);
    }

    boolean isMerged() {
        return !mergedInto.isEmpty();
    }

    private List<Place> merged(List<Place> layer) {
        List<Place> idle = layer.stream().filter(Place::isIdle).toList();
        boolean gather = idle.size() > MAX_IDLE;
        List<Place> rest = layer.stream()
                .filter(place -> !place.bend && !(gather && place.isIdle()))
                .toList();
        if (!gather && rest.size() <= LONG_LAYER) {
            return layer;
        }
        List<Place> merged = new ArrayList<>();
        int groups = rest.size() <= LONG_LAYER ? rest.size() : GROUPS;
        for (int k = 0; k < groups; k++) {
            List<Place> members = rest.subList(k * rest.size() / groups, (k + 1) * rest.size() / groups);
            Place largest = Collections.max(members, Comparator.comparingDouble(place -> place.volume));
            String name = largest.name + " +" + Numbers.grouped(members.size() - 1, 0);
            merged.add(members.size() == 1 ? largest : group(name, members));
        }
        if (gather) {
            merged.add(group(Numbers.grouped(idle.size(), 0) + " without trade", idle));
        }
        return merged;
    }

    private Place group(String name, List<Place> members) {
        Place group = new Place(members.get(0).id, name);
        group.layer = members.get(0).layer;
        for (Place member : members) {
            group.volume += member.volume;
            group.full |= member.full;
            mergedInto.put(member, group);
        }
        return group;
    }

    private static List<Route> merged(List<Route> links, Map<Place, Place> mergedInto) {
        Map<List<Object>, Route> merged = new LinkedHashMap<>();
        for (Route link : links) {
            Place from = mergedInto.getOrDefault(link.from, link.from);
            Place to = mergedInto.getOrDefault(link.to, link.to);
            if (from != to) {
                Route route = new Route(from, to, link.style, link.weight, link.amount, link.name);
                route.size = link.size;
                Route earlier = merged.putIfAbsent(List.of(from, to, link.style), route);
                if (earlier != null) {
                    earlier.amount += link.amount;
                    earlier.size += link.size;
                    earlier.links++;
                }
            }
        }
        return List.copyOf(merged.values());
    }
}
