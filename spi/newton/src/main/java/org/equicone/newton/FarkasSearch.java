package org.equicone.newton;

import java.util.Arrays;
import java.util.function.Predicate;
import org.equicone.api.Cones;

/**
 * Finds y ∈ K* with Aᵀy = 0 and bᵀy &lt; 0, which proves that no z has Az + b ∈ K. It solves
 *
 * <pre>minimise τ subject to Az + b + τp ∈ K and τ ≥ 0,</pre>
 *
 * where p makes z = 0, τ = 1 strictly feasible. If the least τ is positive, the multiplier is such a ray.
 */
final class FarkasSearch {
    /** Rays are tried from this t on, and again each time that t has fallen by the next factor. */
    private static final double FIRST_TRY = 1e-2;

    private static final double NEXT_TRY = 0.2;

    /** At this t, the multiplier has all the digits that it will get. */
    private static final double LAST_T = 1e-12;

    /**
     * An entry of size √ε changes a cone's norm by only ε. So a ray that lies on a curved boundary must gain this share of
     * its size, or it might be rounding error on a problem that has no ray.
     */
    private static final double LEAST_GAIN_ON_BOUNDARY = 1e-4;

    private final ScaledForm form;
    private final AffineMapping scaled;
    private final RayPolish polish;

    private FarkasSearch(AffineMapping system, Cones cones, Context context) {
        int n = system.matrix.columns;
        form = new ScaledForm(Inequality.linearProgram(new double[n], system, cones), new double[0], true);
        scaled = (AffineMapping) form.g;
        polish = new RayPolish(system.matrix, cones.dual(), context.analyses().threads);
    }

    /** Offers rays until one proves what it should, and says whether one did. */
    static boolean finds(AffineMapping system, Cones cones, Context context, Predicate<double[]> proves) {
        FarkasSearch search = new FarkasSearch(system, cones, context);
        Inequality program = search.phaseOne();
        Attempt attempt = new Attempt(program, new double[program.size()], Plan.COLD, context);
        double nextTry = FIRST_TRY;
        while (attempt.t() > LAST_T && attempt.advance()) {
            if (attempt.t() <= nextTry) {
                nextTry = NEXT_TRY * attempt.t();
                if (search.offers(attempt.point(), proves)) {
                    return true;
                }
            }
        }
        return context.budget().exhausted() == null && search.offers(attempt.point(), proves);
    }

    /** The unknowns are z and τ, and the row τ ≥ 0 is last. */
    private Inequality phaseOne() {
        Layout layout = form.layout;
        double[] b = scaled.constant;
        double[] p = new double[layout.rows];
        for (int i = 0; i < layout.scalarEnd; i++) {
            p[i] = i < layout.equations ? -b[i] : 1 + Math.max(0, -b[i]);
        }
        for (int cone = 0; cone < layout.cones; cone++) {
            int head = layout.coneStart[cone];
            p[head] = 1 + Math.max(0, Math.sqrt(Vectors.dot(b, b, head + 1, layout.coneStart[cone + 1])) - b[head]);
        }
        int n = form.unknowns;
        RowsBuilder rows = new RowsBuilder(layout.rows + 1, n + 1, scaled.matrix.entries() + layout.rows + 1);
        for (int i = 0; i < layout.rows; i++) {
            rows.addRow(scaled.matrix, i, 1).add(n, p[i]).dropZeros();
            rows.endRow();
        }
        rows.add(n, 1).endRow();
        double[] c = new double[n + 1];
        c[n] = 1;
        return Inequality.linearProgram(
                c,
                new AffineMapping(rows.build(), Arrays.copyOf(b, layout.rows + 1)),
                Cones.product(layout.asCones(), Cones.nonnegative(1)));
    }

    private boolean offers(double[] solution, Predicate<double[]> proves) {
        int n = form.unknowns;
        double[] y = Arrays.copyOfRange(solution, n + 1, solution.length - 1);
        double gain = -Vectors.dot(scaled.constant, y) / Vectors.largest(y);
        // While τ is far above the dual objective, the multiplier has not settled.
        if (!(gain * Vectors.largest(y) > 0.1 * Math.abs(solution[n]))) {
            return false;
        }
        double[] point = new double[form.size];
        System.arraycopy(y, 0, point, n, y.length);
        double[] unscaled = form.unscaled(point);
        double[] ray = Arrays.copyOfRange(unscaled, n, unscaled.length);
        polish.polish(ray);
        return Vectors.isFinite(ray)
                && (gain >= LEAST_GAIN_ON_BOUNDARY || !polish.touchesCurvedBoundary(ray))
                && proves.test(ray);
    }
}
