package org.equicone.report.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Orders the places of each layer so that few links cross: a depth-first start, sweeps of the barycentre heuristic, and
 * swaps of neighbours. See Sugiyama, Tagawa and Toda, "Methods for visual understanding of hierarchical system
 * structures" (1981), and Gansner, Koutsofios, North and Vo, "A technique for drawing directed graphs" (1993).
 */
final class CrossingReduction {
    private static final int MAX_SWEEPS = 60;
    private static final int MIN_SWEEPS = 4;

    /** Bounds the sweeps times the links, and the pairs of links that a round of swaps compares. */
    private static final int WORK = 4_000_000;

    private final List<List<Place>> layers;
    private final Map<Place, List<Tie>> ties = new HashMap<>();
    private int count;

    private record Tie(Place other, double weight) {}

    CrossingReduction(List<List<Place>> layers) {
        this.layers = layers;
    }

    /** Declares a link, or the part of a long one between two layers. */
    void join(Place a, Place b, double weight) {
        ties.computeIfAbsent(a, place -> new ArrayList<>()).add(new Tie(b, weight));
        ties.computeIfAbsent(b, place -> new ArrayList<>()).add(new Tie(a, weight));
        count++;
    }

    /** Sorts each layer, and sets its places' ranks. */
    void run() {
        startDepthFirst();
        int sweeps = Math.max(MIN_SWEEPS, Math.min(MAX_SWEEPS, WORK / (count + 1)));
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int k = 0; k < layers.size(); k++) {
                List<Place> layer = layers.get(sweep % 2 == 0 ? k : layers.size() - 1 - k);
                double[] centres = layer.stream().mapToDouble(this::barycentre).toArray();
                for (int place = 0; place < centres.length; place++) {
                    layer.get(place).rank = centres[place];
                }
                sort(layer);
            }
        }
        boolean improved = (long) count * count <= WORK;
        for (int round = 0; improved && round < MAX_SWEEPS; round++) {
            improved = false;
            for (List<Place> layer : layers) {
                improved |= swapNeighbours(layer);
            }
        }
    }

    /** Flows at an equilibrium are nearly a forest, and a tree in depth-first order has no crossing. */
    private void startDepthFirst() {
        Set<Place> seen = new HashSet<>();
        Deque<Place> stack = new ArrayDeque<>();
        for (List<Place> layer : layers) {
            for (Place root : layer) {
                stack.push(root);
                while (!stack.isEmpty()) {
                    Place place = stack.pop();
                    if (seen.add(place)) {
                        place.rank = seen.size();
                        tiesOf(place).stream()
                                .sorted(Comparator.comparingDouble(Tie::weight))
                                .forEachOrdered(tie -> stack.push(tie.other()));
                    }
                }
            }
        }
        layers.forEach(CrossingReduction::sort);
    }

    /** The weighted mean rank of the neighbours; a place without any goes last. */
    private double barycentre(Place place) {
        double sum = 0;
        double weight = 0;
        for (Tie tie : tiesOf(place)) {
            sum += tie.weight() * tie.other().rank;
            weight += tie.weight();
        }
        return weight > 0 ? sum / weight : 1;
    }

    private boolean swapNeighbours(List<Place> layer) {
        boolean swapped = false;
        for (int k = 0; k + 1 < layer.size(); k++) {
            Place upper = layer.get(k);
            Place lower = layer.get(k + 1);
            if (crossings(lower, upper) < crossings(upper, lower)) {
                double rank = upper.rank;
                upper.rank = lower.rank;
                lower.rank = rank;
                Collections.swap(layer, k, k + 1);
                swapped = true;
            }
        }
        return swapped;
    }

    /** The crossings among the links of two places of one layer, with the first above the second. */
    private int crossings(Place upper, Place lower) {
        int crossings = 0;
        for (Tie a : tiesOf(upper)) {
            for (Tie b : tiesOf(lower)) {
                boolean sameSide = a.other().layer == b.other().layer && a.other().layer != upper.layer;
                crossings += sameSide && a.other().rank > b.other().rank ? 1 : 0;
            }
        }
        return crossings;
    }

    private List<Tie> tiesOf(Place place) {
        return ties.getOrDefault(place, List.of());
    }

    private static void sort(List<Place> layer) {
        layer.sort(Comparator.comparingDouble(place -> place.rank));
        for (int k = 0; k < layer.size(); k++) {
            layer.get(k).rank = (k + 0.5) / layer.size();
        }
    }
}
