package org.equicone.newton.cone;

import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.newton.barrier.Barrier;
import org.equicone.newton.barrier.ExponentialBarrier;
import org.equicone.newton.barrier.PowerBarrier;
import org.equicone.newton.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Cones of three entries that are not symmetric. They have no Jordan product, so every provider smooths them by the
 * natural residual in the form that needs only a {@link Barrier}:
 *
 * <pre>ψ = y − a = x − b,   where a is the proximal point of y − x, and b = −μ∇f(a).</pre>
 *
 * For f = −ln y this is the usual smoothed minimum. A dual cone uses its primal's barrier, with x and y exchanged.
 */
final class BarrierGroup implements ConeGroup {
    /** With a smaller μ, the eigenvalues of μ∇²f could overflow. */
    static final double LEAST_MU = 1e-60;

    /** Bisections for a step to the boundary, which needs few digits, and for a shift, which needs them all. */
    private static final int STEP_BISECTIONS = 12;

    private static final int SHIFT_BISECTIONS = 60;

    /**
     * A cone's ρ moves only while it is this far from its target. The entries of these cones may rightly differ by many
     * orders, so their norms say little, and following them closely costs steps.
     */
    private static final double TOLERATED_IMBALANCE = 30;

    final int from;
    final Barrier[] barriers;

    /** Whether each cone K is the dual of its barrier's cone. */
    final boolean[] isDual;

    private final Cones cones;

    /** The barriers' states at the latest point, from which the next proximal points are sought. */
    private final double[] state;

    private final double[] lastPoint;
    private @Nullable SmoothedPairs lastPairs;
    private double lastMu;

    BarrierGroup(int from, Cones cones) {
        this.from = from;
        this.cones = cones;
        barriers = new Barrier[cones.blocks()];
        isDual = new boolean[barriers.length];
        for (int cone = 0; cone < barriers.length; cone++) {
            barriers[cone] = barrierOf(cones, cone);
            isDual[cone] = isDual(cones.kind(cone));
        }
        state = new double[from + cones.dimension()];
        lastPoint = new double[state.length];
    }

    /** The table of barriers. Every kind that the engine does not know ends here, and is refused. */
    static Barrier barrierOf(Cones cones, int block) {
        ConeKind kind = cones.kind(block);
        if (kind == ConeKind.EXPONENTIAL || kind == ConeKind.DUAL_EXPONENTIAL) {
            return new ExponentialBarrier();
        } else if (kind == ConeKind.POWER || kind == ConeKind.DUAL_POWER) {
            return new PowerBarrier(cones.exponent(block));
        }
        throw new IllegalArgumentException("the engine has no " + kind + " cone");
    }

    static boolean isDual(ConeKind kind) {
        return kind == ConeKind.DUAL_EXPONENTIAL || kind == ConeKind.DUAL_POWER;
    }

    @Override
    public int degree() {
        return cones.dimension();
    }

    @Override
    public void appendTo(Cones.Builder product) {
        for (int cone = 0; cone < barriers.length; cone++) {
            product.add(cones.kind(cone), 3, cones.exponent(cone));
        }
    }

    @Override
    public void smooth(double t, double[] x, double[] y, SmoothedPairs pairs) {
        double mu = Math.max(LEAST_MU, pairs.mu);
        double[] a = pairs.a;
        double[] b = pairs.b;
        // After a change of the balance, most cones are asked for the point that the pairs already hold.
        boolean repeated = pairs == lastPairs && mu == lastMu;
        lastPairs = pairs;
        lastMu = mu;
        for (int cone = 0, i = from; cone < barriers.length; cone++, i += 3) {
            boolean dual = isDual[cone];
            double sign = dual ? -1 : 1;
            double v0 = sign * (y[i] - x[i]);
            double v1 = sign * (y[i + 1] - x[i + 1]);
            double v2 = sign * (y[i + 2] - x[i + 2]);
            if (!(repeated && v0 == lastPoint[i] && v1 == lastPoint[i + 1] && v2 == lastPoint[i + 2])) {
                barriers[cone].proximalPoint(mu, v0, v1, v2, dual ? b : a, dual ? a : b, state, i);
                lastPoint[i] = v0;
                lastPoint[i + 1] = v1;
                lastPoint[i + 2] = v2;
            }
        }
        for (int i = from; i < state.length; i++) {
            // Of the two equal differences, the one with the smaller terms has the smaller rounding error.
            pairs.psi[i] = Math.abs(a[i]) < Math.abs(b[i]) ? y[i] - a[i] : x[i] - b[i];
        }
        System.arraycopy(state, from, pairs.w, from, state.length - from);
    }

    @Override
    public void rebalance(SmoothedPairs pairs, Balance balance) {
        for (int i = from; i < state.length; i += 3) {
            double factor =
                    balance.factorToTarget(i, Vectors.normInf(pairs.a, i, i + 3), Vectors.normInf(pairs.b, i, i + 3));
            if (factor > TOLERATED_IMBALANCE || factor * TOLERATED_IMBALANCE < 1) {
                balance.move(i, i + 3, factor);
            }
        }
    }

    @Override
    public double stepToBoundary(SmoothedPairs pairs, double[] da, double[] db) {
        double step = 1;
        for (int cone = 0; cone < barriers.length; cone++) {
            step = stepToBoundary(cone, pairs.a, da, isDual[cone], step);
            step = stepToBoundary(cone, pairs.b, db, !isDual[cone], step);
        }
        return step;
    }

    /** Few cones shorten the step that those before them allow, so bisection is rare. */
    private double stepToBoundary(int cone, double[] v, double[] dv, boolean dual, double limit) {
        if (staysInside(cone, v, dv, dual, limit)) {
            return limit;
        }
        double low = 0;
        double high = limit;
        for (int k = 0; k < STEP_BISECTIONS; k++) {
            double middle = 0.5 * (low + high);
            boolean inside = staysInside(cone, v, dv, dual, middle);
            low = inside ? middle : low;
            high = inside ? high : middle;
        }
        return low;
    }

    private boolean staysInside(int cone, double[] v, double[] dv, boolean dual, double step) {
        int i = from + 3 * cone;
        double rounding = Vectors.ROUNDING * (Math.abs(v[i]) + Math.abs(v[i + 1]) + Math.abs(v[i + 2]));
        double v0 = v[i] + step * dv[i];
        double v1 = v[i + 1] + step * dv[i + 1];
        return barriers[cone].violation(v0, v1, v[i + 2] + step * dv[i + 2], dual, rounding) <= rounding;
    }

    @Override
    public double violation(double[] v, int offset, boolean dual) {
        double largest = 0;
        for (int cone = 0, i = offset + from; cone < barriers.length; cone++, i += 3) {
            double violation = barriers[cone].violation(v[i], v[i + 1], v[i + 2], dual != isDual[cone], largest);
            largest = violation > largest ? violation : largest;
        }
        return largest;
    }

    @Override
    public double naturalResidual(double[] x, int offset, double[] y) {
        double[] difference = new double[cones.dimension()];
        for (int i = 0; i < difference.length; i++) {
            difference[i] = y[from + i] - x[offset + from + i];
        }
        double[] residual = cones.project(difference);
        for (int i = 0; i < residual.length; i++) {
            residual[i] -= y[from + i];
        }
        return Vectors.normInf(residual);
    }

    @Override
    public void shiftInside(double[] v, double margin, double[] shift) {
        for (int cone = 0, i = from; cone < barriers.length; cone++, i += 3) {
            for (int k = 0; k < 3; k++) {
                shift[i + k] = barriers[cone].centre(k);
            }
            double low = 0;
            double high = staysInside(cone, v, shift, isDual[cone], 0) ? 0 : 4 * Vectors.normInf(v, i, i + 3);
            for (int k = 0; k < SHIFT_BISECTIONS && high > 0; k++) {
                double middle = 0.5 * (low + high);
                boolean inside = staysInside(cone, v, shift, isDual[cone], middle);
                low = inside ? low : middle;
                high = inside ? middle : high;
            }
            for (int k = 0; k < 3; k++) {
                shift[i + k] *= high + margin;
            }
        }
    }

    @Override
    public GroupJacobian newJacobian(GroupJacobian.Rows rows) {
        return new BarrierJacobian(this, rows.offset, rows.scaling.weight);
    }
}
