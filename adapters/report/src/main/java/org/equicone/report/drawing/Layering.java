package org.equicone.report.drawing;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;

/** Puts each place in a layer, so that goods flow from left to right. Only links that are used count at first. */
final class Layering {
    /** A network with more places is drawn in few layers, and its long links get no bends. */
    static final int SMALL = 150;

    private static final int MAX_LAYERS = 7;
    private static final int UNPLACED = -1;

    private Layering() {}

    /** Sets each place's layer, and returns the number of layers, of which none is empty. */
    static int assign(List<Place> places) {
        places.forEach(place -> place.layer = UNPLACED);
        boolean anyFlow = places.stream().flatMap(place -> place.out.stream()).anyMatch(route -> route.weight > 0);
        Predicate<Route> counts = route -> route.from != route.to && (route.weight > 0 || !anyFlow);
        List<Place> linked = places.stream()
                .filter(place ->
                        place.in.stream().anyMatch(counts) || place.out.stream().anyMatch(counts))
                .toList();
        traverse(linked, places.size(), counts);
        for (Place place : places) {
            if (place.layer == UNPLACED) {
                int after = place.in.stream()
                        .mapToInt(route -> route.from.layer + 1)
                        .min()
                        .orElse(0);
                place.layer = place.in.isEmpty() ? 0 : Math.max(1, after);
            }
        }
        // Final markets stand together on the right.
        int last = places.stream()
                .mapToInt(place -> place.layer + (place.out.stream().anyMatch(route -> isFinal(route.to)) ? 1 : 0))
                .max()
                .orElse(0);
        places.stream().filter(Layering::isFinal).forEach(place -> place.layer = last);

        int[] used = places.stream()
                .mapToInt(place -> place.layer)
                .distinct()
                .sorted()
                .toArray();
        int layers = places.size() <= SMALL ? used.length : Math.min(used.length, MAX_LAYERS);
        places.forEach(place -> place.layer = Arrays.binarySearch(used, place.layer) * layers / used.length);
        return layers;
    }

    private static boolean isFinal(Place place) {
        return place.demands && place.out.isEmpty() && !place.in.isEmpty();
    }

    /**
     * In a small network a place waits for all its suppliers, which gives the longest path from a source, and no link
     * within a layer. In a large one the first supplier releases it, which gives the shortest path, and fewer layers.
     * A cycle is entered at its first place.
     */
    private static void traverse(List<Place> linked, int size, Predicate<Route> counts) {
        int[] waiting = new int[size];
        int[] depth = new int[size];
        Deque<Place> ready = new ArrayDeque<>();
        for (Place place : linked) {
            int suppliers = (int) place.in.stream().filter(counts).count();
            waiting[place.id] = size <= SMALL ? suppliers : Math.min(suppliers, 1);
            if (suppliers == 0) {
                ready.add(place);
            }
        }
        Iterator<Place> entries = linked.iterator();
        while (!ready.isEmpty() || entries.hasNext()) {
            Place place = ready.isEmpty() ? entries.next() : ready.remove();
            if (place.layer != UNPLACED) {
                continue;
            }
            place.layer = depth[place.id];
            for (Route route : place.out) {
                int next = route.to.id;
                if (counts.test(route) && waiting[next] > 0) {
                    depth[next] = Math.max(depth[next], place.layer + 1);
                    if (--waiting[next] == 0) {
                        ready.add(route.to);
                    }
                }
            }
        }
    }
}
