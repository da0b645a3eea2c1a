package org.equicone.scne.check;

import java.util.function.DoubleUnaryOperator;

/**
 * Integrals of curves that may be singular at zero, or reach to infinity. The range is cut into panels that halve or
 * double in width, and each is integrated by adaptive Gauss-Lobatto rules. The panels of a power law form a geometric
 * series, so the tail is summed as one. A divergent integral is NaN.
 */
final class Quadrature {
    private static final double TOLERANCE = 1e-12;
    private static final int MAX_PANELS = 200;
    private static final int MAX_DEPTH = 40;

    /** A series whose ratio is nearer to 1 than this cannot be told from a divergent one. */
    private static final double SLOWEST = 1 - 1e-6;

    private static final double NODE = Math.sqrt(3.0 / 7);

    private Quadrature() {}

    static double fromZero(DoubleUnaryOperator f, double end) {
        return end > 0 ? series(f, end, 0.5, false) : 0;
    }

    /** For a curve that stays at zero once it is there. */
    static double toInfinity(DoubleUnaryOperator f, double start) {
        return start > 0 ? series(f, start, 2, true) : fromZero(f, 1) + series(f, 1, 2, true);
    }

    /** The integral from 0 to 1 of a curve that is finite at both ends, by panels that halve towards each. */
    static double mean(DoubleUnaryOperator f) {
        DoubleUnaryOperator folded = t -> f.applyAsDouble(t) + f.applyAsDouble(1 - t);
        double atEnds = folded.applyAsDouble(0);
        double sum = 0;
        double to = 0.5;
        // A steep curve has most of its area near one end. Once a panel's edge is about as high as that end, it is the
        // last.
        for (int count = 0; to > 0; count++) {
            boolean last = count == MAX_DEPTH || !(Math.abs(atEnds) > 2 * Math.abs(folded.applyAsDouble(to)));
            double from = last ? 0 : to / 2;
            double whole = lobatto(folded, from, to);
            double size = (to - from) * (Math.abs(f.applyAsDouble(to)) + Math.abs(f.applyAsDouble(1 - to)));
            sum += refine(folded, from, to, whole, TOLERANCE * (Math.abs(sum) + Math.abs(whole) + size), MAX_DEPTH);
            to = from;
        }
        return Double.isFinite(sum) ? sum : Double.NaN;
    }

    private static double series(DoubleUnaryOperator f, double first, double factor, boolean endsAtZero) {
        double sum = 0;
        double previous = Double.NaN;
        double estimate = Double.NaN;
        double edge = first;
        for (int count = 0; count < MAX_PANELS; count++, edge *= factor) {
            double from = Math.min(edge, edge * factor);
            double to = Math.max(edge, edge * factor);
            double whole = lobatto(f, from, to);
            double panel = refine(f, from, to, whole, TOLERANCE * (Math.abs(sum) + Math.abs(whole)), MAX_DEPTH);
            sum += panel;
            if (!Double.isFinite(sum) || (panel == 0 && (endsAtZero || previous == 0))) {
                return Double.isFinite(sum) ? sum : Double.NaN;
            }
            double ratio = panel / previous;
            double next = Math.abs(ratio) < SLOWEST ? sum + panel * ratio / (1 - ratio) : Double.NaN;
            if (Math.abs(next - estimate) <= TOLERANCE * Math.abs(next) / (1 - ratio)) {
                return next;
            }
            estimate = next;
            previous = panel;
        }
        return estimate;
    }

    private static double refine(DoubleUnaryOperator f, double from, double to, double whole, double error, int depth) {
        double middle = (from + to) / 2;
        double left = lobatto(f, from, middle);
        double right = lobatto(f, middle, to);
        // The halves keep the whole allowance, so that rounding noise in the curve ends the refinement.
        if (depth == 0 || !(Math.abs(left + right - whole) > error)) {
            return left + right;
        }
        return refine(f, from, middle, left, error, depth - 1) + refine(f, middle, to, right, error, depth - 1);
    }

    /** The five-point rule, exact up to degree seven. It reads the ends, so it sees a curve that ends inside the panel. */
    private static double lobatto(DoubleUnaryOperator f, double from, double to) {
        double middle = (from + to) / 2;
        double half = (to - from) / 2;
        double ends = f.applyAsDouble(from) + f.applyAsDouble(to);
        double inner = f.applyAsDouble(middle - NODE * half) + f.applyAsDouble(middle + NODE * half);
        return half * (9 * ends + 49 * inner + 64 * f.applyAsDouble(middle)) / 90;
    }
}
