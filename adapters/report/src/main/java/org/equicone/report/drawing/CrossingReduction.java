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
import java.util.Random;
import java.util.Set;

/**
 * Orders the places of each layer so that few links cross, and wide ones least: a depth-first start, sweeps of the
 * barycentre heuristic, and sifting. See Sugiyama, Tagawa and Toda, "Methods for visual understanding of hierarchical
 * system structures" (1981), and Matuszewski, Schönfeld and Molitor, "Using sifting for k-layer straightline crossing
 * minimization" (1999).
 */
final class CrossingReduction {
    private static final int MAX_SWEEPS = 60;
    private static final int MIN_SWEEPS = 4;
    private static final int MAX_SIFTS = 8;
    private static final int MAX_STARTS = 12;
    private static final double ROUNDING = 1e-9;

    /** Bounds the sweeps times the links, and the pairs of links, or of places, that a round of sifting compares. */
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

    /** Sorts each layer, and sets its places' ranks. A small network gets the best of several starts. */
    void run() {
        long size = Math.max(count, layers.stream().mapToInt(List::size).max().orElse(0));
        long starts = Math.min(MAX_STARTS, WORK / (10 * size * size + 1));
        Random random = new Random(0);
        List<List<Place>> best = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (int start = 0; start < Math.max(1, starts); start++) {
            startDepthFirst();
            sweep();
            boolean moved = size * size <= WORK;
            for (int round = 0; moved && round < MAX_SIFTS; round++) {
                moved = false;
                for (List<Place> layer : layers) {
                    moved |= sift(layer);
                }
            }
            double crossings = starts > 1 ? allCrossings() : 0;
            if (crossings < least) {
                least = crossings;
                best = layers.stream().map(List::copyOf).toList();
            }
            layers.forEach(layer -> Collections.shuffle(layer, random));
        }
        for (int k = 0; k < layers.size(); k++) {
            Collections.copy(layers.get(k), best.get(k));
            rank(layers.get(k));
        }
    }

    private void sweep() {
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

    /** Moves each place in turn to where its links cross least, and says whether any has moved. */
    private boolean sift(List<Place> layer) {
        boolean moved = false;
        for (Place place : List.copyOf(layer)) {
            int old = layer.indexOf(place);
            layer.remove(old);
            // cost[k] is the crossings at position k, less those at the top.
            double[] cost = new double[layer.size() + 1];
            for (int k = 0; k < layer.size(); k++) {
                cost[k + 1] = cost[k] + crossings(layer.get(k), place) - crossings(place, layer.get(k));
            }
            int best = old;
            for (int k = 0; k < cost.length; k++) {
                best = cost[k] < cost[best] - ROUNDING ? k : best;
            }
            layer.add(best, place);
            moved |= best != old;
        }
        rank(layer);
        return moved;
    }

    private double allCrossings() {
        double sum = 0;
        for (List<Place> layer : layers) {
            for (int upper = 0; upper < layer.size(); upper++) {
                for (int lower = upper + 1; lower < layer.size(); lower++) {
                    sum += crossings(layer.get(upper), layer.get(lower));
                }
            }
        }
        return sum;
    }

    /** The weighted crossings among the links of two places of one layer, with the first above the second. */
    private double crossings(Place upper, Place lower) {
        double crossings = 0;
        for (Tie a : tiesOf(upper)) {
            for (Tie b : tiesOf(lower)) {
                boolean sameSide = a.other().layer == b.other().layer && a.other().layer != upper.layer;
                crossings += sameSide && a.other().rank > b.other().rank ? a.weight() * b.weight() : 0;
            }
        }
        return crossings;
    }

    private List<Tie> tiesOf(Place place) {
        return ties.getOrDefault(place, List.of());
    }

    private static void sort(List<Place> layer) {
        layer.sort(Comparator.comparingDouble(place -> place.rank));
        rank(layer);
    }

    private static void rank(List<Place> layer) {
        for (int k = 0; k < layer.size(); k++) {
            layer.get(k).rank = (k + 0.5) / layer.size();
        }
    }
}
