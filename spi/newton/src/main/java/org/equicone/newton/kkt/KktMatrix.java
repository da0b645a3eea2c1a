package org.equicone.newton.kkt;

import java.util.Arrays;
import org.equicone.newton.cone.ConeLayout;
import org.equicone.newton.cone.NesterovToddScaling;
import org.equicone.newton.cone.SmoothedPairs;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.sparse.Factorization;
import org.equicone.sparse.PivotedLu;
import org.jspecify.annotations.Nullable;

/**
 * The regularised matrix [H + δ, −Rᵀ; −R, −W − δ] of a {@link KktPattern}, and its factors. It serves every problem with
 * the same pattern, and is the preconditioner of the {@link NewtonSystem}.
 */
public final class KktMatrix {
    /** The last pivot of a large cone is about −1/l, which must stay above its rounding error. */
    private static final double LARGEST_STRETCH = 1e12;

    /** The share of δ that a bound gets: it only adds to the diagonal, so nothing cancels. */
    private static final double BOUND_SHIFT = 1e-4;

    private static final double ROOT_HALF = Math.sqrt(0.5);

    private final ConeLayout layout;
    private final CsrMatrix patternOfH;
    private final CsrMatrix patternOfG;
    private final boolean symmetric;
    private final int threads;
    private final NesterovToddScaling scaling;
    private final EigenbasisRows turned;
    private final KktPattern pattern;
    private final double[] diagonal;
    private final double[] forward;
    private final double[] backward;
    private final byte[] signs;
    private final byte[] anySigns;
    private final double[] inverseWeight;
    private final double[] rowSide;
    private final double[] side;
    private final double[] balance;
    private @Nullable Factorization staticFactor;
    private @Nullable PivotedLu pivotedFactor;
    private boolean pivoted;

    KktMatrix(CsrMatrix h, CsrMatrix g, ConeLayout layout, boolean symmetric, int threads) {
        this.layout = layout;
        this.patternOfH = h;
        this.patternOfG = g;
        this.symmetric = symmetric;
        this.threads = threads;
        scaling = new NesterovToddScaling(layout);
        turned = new EigenbasisRows(g, layout);
        pattern = new KktPattern(h, turned.matrix, layout, symmetric);
        diagonal = new double[pattern.nodes];
        forward = new double[pattern.first.length];
        backward = symmetric ? forward : new double[forward.length];
        signs = new byte[pattern.nodes];
        anySigns = new byte[pattern.nodes];
        Arrays.fill(signs, 0, g.columns, (byte) 1);
        Arrays.fill(signs, g.columns, pattern.nodes, (byte) -1);
        for (int node = pattern.firstExtra; node < pattern.nodes; node += 2) {
            signs[node] = 1;
        }
        inverseWeight = new double[pattern.foldedRows.length];
        rowSide = new double[layout.rows];
        side = new double[pattern.nodes];
        balance = new double[layout.rows];
    }

    public boolean fits(CsrMatrix h, CsrMatrix g, ConeLayout other, boolean isSymmetric) {
        return symmetric == isSymmetric
                && layout.hasShapeOf(other)
                && patternOfH.hasPatternOf(h)
                && patternOfG.hasPatternOf(g);
    }

    /** Computes the entries, with δ on the diagonals of both blocks. */
    public void assemble(
            CsrMatrix h, CsrMatrix g, SmoothedPairs terms, double[] rho, double primalShift, double dualShift) {
        System.arraycopy(rho, 0, balance, 0, rho.length);
        scaling.update(terms, rho);
        turned.update(g, scaling);
        assembleH(h, primalShift);
        assembleFolded(dualShift);
        assembleRows(dualShift);
        if (!symmetric) {
            int from = pattern.firstFoldedPair;
            System.arraycopy(forward, from, backward, from, forward.length - from);
        }
    }

    /** Factors with pivots in a fixed order. Their signs are known if H ⪰ 0. */
    public void factor(boolean semidefinite) {
        if (staticFactor == null) {
            staticFactor = new Factorization(pattern.nodes, pattern.first, pattern.second, symmetric, threads);
        }
        pivoted = false;
        staticFactor.factor(diagonal, forward, backward, semidefinite ? signs : anySigns);
    }

    /** The operations of a factorization with static pivots over those of a solve. */
    public double solvesPerFactor() {
        return staticFactor == null ? 0 : staticFactor.work() / (4.0 * (staticFactor.entries() + forward.length + 1));
    }

    /** Factors with partial pivoting, and says whether the matrix was nonsingular. */
    public boolean factorWithPivoting() {
        if (pivotedFactor == null) {
            pivotedFactor = new PivotedLu(pattern.nodes, pattern.first, pattern.second);
        }
        pivoted = pivotedFactor.factor(diagonal, forward, backward);
        return pivoted;
    }

    /**
     * Solves H dz − G′ᵀdx = e₁ with the cones' equations equal to e₂, approximately. In terms of W those say
     * −G′dz − W dx = −(ρ + W/ρ)e₂.
     */
    public void solve(double[] right, double[] step) {
        int n = turned.matrix.columns;
        System.arraycopy(right, 0, side, 0, n);
        System.arraycopy(right, n, rowSide, 0, layout.rows);
        turnSmallCones(rowSide, 0, false);
        loadOuterProducts();
        double[] weight = scaling.weight;
        for (int i = 0; i < rowSide.length; i++) {
            rowSide[i] *= -(balance[i] + weight[i] / balance[i]);
        }
        CsrMatrix r = turned.matrix;
        int[] folded = pattern.foldedRows;
        int[] kept = pattern.keptRows;
        for (int f = 0; f < folded.length; f++) {
            r.addRow(folded[f], -rowSide[folded[f]] * inverseWeight[f], side);
        }
        for (int k = 0; k < kept.length; k++) {
            side[n + k] = rowSide[kept[k]];
        }
        if (pivoted && pivotedFactor != null) {
            pivotedFactor.solve(side);
        } else if (staticFactor != null) {
            staticFactor.solve(side);
        }
        System.arraycopy(side, 0, step, 0, n);
        for (int f = 0; f < folded.length; f++) {
            step[n + folded[f]] = -(rowSide[folded[f]] + r.dot(folded[f], side)) * inverseWeight[f];
        }
        for (int k = 0; k < kept.length; k++) {
            step[n + kept[k]] = side[n + k];
        }
        turnSmallCones(step, n, true);
    }

    private void assembleH(CsrMatrix h, double shift) {
        Arrays.fill(diagonal, 0, h.rows, shift);
        int pair = 0;
        for (int i = 0; i < h.rows; i++) {
            for (int k = h.start[i]; k < h.start[i + 1]; k++) {
                if (h.column[k] == i) {
                    diagonal[i] += h.value[k];
                } else if (KktPattern.hasPair(i, h.column[k], symmetric)) {
                    forward[pair++] = h.value[k];
                }
            }
        }
    }

    private void assembleFolded(double shift) {
        CsrMatrix r = turned.matrix;
        Arrays.fill(forward, pattern.firstFoldedPair, pattern.firstRowPair, 0);
        for (int f = 0; f < inverseWeight.length; f++) {
            int i = pattern.foldedRows[f];
            int from = r.start[i];
            int to = r.start[i + 1];
            double inverse = 1 / (scaling.weight[i] + (to - from == 1 ? BOUND_SHIFT * shift : shift));
            inverseWeight[f] = inverse;
            int pair = pattern.cliqueOf[f];
            for (int k = from; k < to; k++) {
                double scaled = inverse * r.value[k];
                diagonal[r.column[k]] += scaled * r.value[k];
                for (int other = from; other < k; other++) {
                    forward[pair++] += scaled * r.value[other];
                }
            }
        }
    }

    private void assembleRows(double shift) {
        CsrMatrix r = turned.matrix;
        int pair = pattern.firstRowPair;
        for (int i : pattern.keptRows) {
            diagonal[pattern.nodeOf[i]] = -scaling.weight[i] - shift;
            for (int k = r.start[i], end = r.start[i + 1]; k < end; k++) {
                forward[pair++] = -r.value[k];
            }
        }
        for (int k = 0; k < pattern.largeCones.length; k++) {
            int cone = pattern.largeCones[k];
            int head = layout.coneStart[cone];
            double plus = plus(cone);
            double minus = minus(cone);
            diagonal[pattern.firstExtra + 2 * k] = 1;
            diagonal[pattern.firstExtra + 2 * k + 1] = -1;
            forward[pair++] = plus;
            forward[pair++] = minus;
            for (int i = head + 1; i < layout.coneStart[cone + 1]; i++) {
                forward[pair++] = plus * scaling.axis[i];
                forward[pair++] = -minus * scaling.axis[i];
            }
        }
    }

    /** W = κ²I + ppᵀ − mmᵀ, with p = plus·(1, axis) and m = minus·(1, −axis). */
    private double plus(int cone) {
        return ROOT_HALF * Math.sqrt(scaling.weight[layout.coneStart[cone]] * (scaling.stretch[cone] - 1));
    }

    private double minus(int cone) {
        double stretch = Math.min(LARGEST_STRETCH, scaling.stretch[cone]);
        return ROOT_HALF * Math.sqrt(scaling.weight[layout.coneStart[cone]] * (1 - 1 / stretch));
    }

    /** The outer products' share of We₂/ρ goes to their own nodes, where it cannot swamp the rest. */
    private void loadOuterProducts() {
        for (int k = 0; k < pattern.largeCones.length; k++) {
            int cone = pattern.largeCones[k];
            int head = layout.coneStart[cone];
            double along = Vectors.dot(scaling.axis, rowSide, head + 1, layout.coneStart[cone + 1]);
            side[pattern.firstExtra + 2 * k] = plus(cone) * (rowSide[head] + along) / balance[head];
            side[pattern.firstExtra + 2 * k + 1] = minus(cone) * (rowSide[head] - along) / balance[head];
        }
    }

    private void turnSmallCones(double[] vector, int offset, boolean back) {
        for (int cone = 0; cone < layout.cones; cone++) {
            int head = layout.coneStart[cone];
            int size = layout.coneStart[cone + 1] - head;
            if (size <= NesterovToddScaling.LARGEST_TURNED && back) {
                scaling.turnBack(head, size, vector, offset + head);
            } else if (size <= NesterovToddScaling.LARGEST_TURNED) {
                scaling.turn(head, size, vector, offset + head, 1);
            }
        }
    }
}
