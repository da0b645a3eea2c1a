package org.equicone.newton.kkt;

import java.util.Arrays;
import java.util.Objects;
import org.equicone.newton.cone.ConeLayout;
import org.equicone.newton.cone.ScalingBlocks;
import org.equicone.newton.cone.SmoothingJacobian;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.sparse.parallel.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The regularised KKT matrix [H + δp, −Rᵀ; −R, −W − δd] on a {@link KktPattern}, and its factors, which precondition the
 * Newton equations. If H is positive semidefinite the matrix is quasi-definite, and can be factored in any pivot order
 * (Vanderbei, "Symmetric quasidefinite matrices", 1995). One instance serves every problem with the same pattern.
 */
public final class KktMatrix {
    /** The share of δd that a bound gets. Its Schur complement only adds to the diagonal, so nothing cancels. */
    private static final double BOUND_SHIFT = 1e-4;

    private final ConeLayout layout;
    private final Workers workers;
    private final CsrMatrix patternOfH;
    private final CsrMatrix patternOfG;
    private final boolean symmetric;
    private final EigenbasisRows rows;
    private final KktPattern pattern;
    private final KktFactors factors;

    /** The entries: of each node, and of each pair at (first, second) and at (second, first). */
    private final double[] diagonal;

    private final double[] forward;
    private final double[] backward;

    /** The signs of the pivots if H is semidefinite, and zeros for when they are unknown. */
    private final byte[] signs;

    private final byte[] anySigns;

    /** 1/(W + δd) in each eliminated row. */
    private final double[] inverseWeight;

    /** −(ρ + W/ρ) in each row, for the diagonal part of W. */
    private final double[] rowScale;

    /** The right side by rows, and by nodes. */
    private final double[] rowSide;

    private final double[] side;
    private @Nullable SmoothingJacobian jacobian;

    KktMatrix(CsrMatrix h, CsrMatrix g, ConeLayout layout, boolean symmetric, Workers workers, Runnable checkpoint) {
        this.layout = layout;
        this.workers = workers;
        this.patternOfH = h;
        this.patternOfG = g;
        this.symmetric = symmetric;
        rows = new EigenbasisRows(g, layout);
        pattern = new KktPattern(h, rows.matrix, layout, symmetric);
        factors = new KktFactors(pattern, h, g, symmetric, workers, checkpoint);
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
        inverseWeight = new double[pattern.eliminatedRows.length];
        rowSide = new double[layout.rows];
        side = new double[pattern.nodes];
        rowScale = new double[layout.rows];
    }

    public boolean fits(CsrMatrix h, CsrMatrix g, ConeLayout other, boolean isSymmetric) {
        return symmetric == isSymmetric
                && layout.hasShapeOf(other)
                && patternOfH.hasPatternOf(h)
                && patternOfG.hasPatternOf(g);
    }

    /** Computes the entries. The Jacobian must then stay as it is until the last {@link #solve}. */
    public void assemble(CsrMatrix h, CsrMatrix g, SmoothingJacobian cones, double primalShift, double dualShift) {
        jacobian = cones;
        double[] weight = cones.scaling.weight;
        rows.update(g, cones);
        assembleH(h, primalShift);
        workers.runBoth(
                () -> assembleSchurComplement(weight, dualShift), () -> assembleRows(cones, dualShift), layout.rows);
        if (!symmetric) {
            int from = pattern.firstCliquePair;
            System.arraycopy(forward, from, backward, from, forward.length - from);
        }
    }

    /** Factors with static pivots, in a fill-reducing order. Their signs are known if H is positive semidefinite. */
    public void factor(boolean semidefinite) {
        factors.factor(diagonal, forward, backward, semidefinite ? signs : anySigns);
    }

    /** The operations of the last factorization over those of a solve. */
    public double solvesPerFactor() {
        return factors.solvesPerFactor();
    }

    /** False if the equations come in an order that has little to do with the unknowns'; see {@link KktFactors}. */
    public boolean suitsStaticPivots() {
        return factors.suitsStaticPivots();
    }

    /** Factors with threshold pivoting. A singular matrix gets the factors of a nearby one. */
    public void factorWithPivoting() {
        factors.factorWithPivoting(diagonal, forward, backward);
    }

    /** The sign of the determinant at the last {@link #factorWithPivoting}, up to a factor that the pattern fixes. */
    public int determinantSign() {
        return factors.determinantSign();
    }

    /**
     * Solves H dz − G′ᵀdx = e₁ and X ρdx + Y G′dz/ρ = e₂, as the {@link SmoothingJacobian} writes the cones' rows,
     * up to the regularisation. In terms of W the second block is −G′dz − W dx = −(ρ + W/ρ)e₂.
     */
    public void solve(double[] rhs, double[] step) {
        SmoothingJacobian cones = Objects.requireNonNull(jacobian);
        int n = rows.matrix.columns;
        System.arraycopy(rhs, 0, side, 0, n);
        System.arraycopy(rhs, n, rowSide, 0, layout.rows);
        cones.toEigenbasis(rowSide);
        loadOuterProducts(cones);
        for (int i = 0; i < rowSide.length; i++) {
            rowSide[i] *= rowScale[i];
        }
        CsrMatrix r = rows.matrix;
        int[] eliminated = pattern.eliminatedRows;
        int[] kept = pattern.keptRows;
        workers.runBeside(this::eliminateRows, kept.length, kept.length, (from, to) -> {
            for (int k = from; k < to; k++) {
                side[n + k] = rowSide[kept[k]];
            }
        });
        factors.solve(side);
        workers.runBeside(() -> copySolution(step), eliminated.length, 3L * eliminated.length, (from, to) -> {
            for (int f = from; f < to; f++) {
                step[n + eliminated[f]] = -(rowSide[eliminated[f]] + r.dot(eliminated[f], side)) * inverseWeight[f];
            }
        });
        cones.fromEigenbasis(step, n);
    }

    /** Moves the right side of the eliminated rows to the unknowns. */
    private void eliminateRows() {
        int[] eliminated = pattern.eliminatedRows;
        for (int f = 0; f < eliminated.length; f++) {
            rows.matrix.addRow(eliminated[f], -rowSide[eliminated[f]] * inverseWeight[f], side);
        }
    }

    /** Copies dz, and dx of the rows that have a node. */
    private void copySolution(double[] step) {
        int n = rows.matrix.columns;
        int[] kept = pattern.keptRows;
        System.arraycopy(side, 0, step, 0, n);
        for (int k = 0; k < kept.length; k++) {
            step[n + kept[k]] = side[n + k];
        }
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

    private void assembleSchurComplement(double[] weight, double shift) {
        CsrMatrix r = rows.matrix;
        Arrays.fill(forward, pattern.firstCliquePair, pattern.firstRowPair, 0);
        for (int f = 0; f < inverseWeight.length; f++) {
            int i = pattern.eliminatedRows[f];
            int from = r.start[i];
            int to = r.start[i + 1];
            double inverse = 1 / (weight[i] + (to - from == 1 ? BOUND_SHIFT * shift : shift));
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

    private void assembleRows(SmoothingJacobian cones, double shift) {
        ScalingBlocks scaling = cones.scaling;
        for (int i = 0; i < rowScale.length; i++) {
            rowScale[i] = -(cones.rho[i] + scaling.weight[i] / cones.rho[i]);
        }
        CsrMatrix r = rows.matrix;
        int pair = pattern.firstRowPair;
        for (int i : pattern.keptRows) {
            diagonal[pattern.nodeOf[i]] = -scaling.weight[i] - shift;
            for (int k = r.start[i], end = r.start[i + 1]; k < end; k++) {
                forward[pair++] = -r.value[k];
            }
        }
        for (int k = 0; k < pattern.largeCones.length; k++) {
            diagonal[pattern.firstExtra + 2 * k] = 1;
            diagonal[pattern.firstExtra + 2 * k + 1] = -1;
            for (int i = pattern.largeCones[k], end = layout.blockEnd(i); i < end; i++) {
                forward[pair++] = scaling.plus[i];
                forward[pair++] = scaling.minus[i];
            }
        }
    }

    /** The outer products' share of We₂/ρ goes to their own nodes, where it cannot swamp the rest. */
    private void loadOuterProducts(SmoothingJacobian cones) {
        for (int k = 0; k < pattern.largeCones.length; k++) {
            int head = pattern.largeCones[k];
            int end = layout.blockEnd(head);
            side[pattern.firstExtra + 2 * k] = Vectors.dot(cones.scaling.plus, rowSide, head, end) / cones.rho[head];
            side[pattern.firstExtra + 2 * k + 1] =
                    Vectors.dot(cones.scaling.minus, rowSide, head, end) / cones.rho[head];
        }
    }
}
