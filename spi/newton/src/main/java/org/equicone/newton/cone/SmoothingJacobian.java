package org.equicone.newton.cone;

import java.util.Arrays;
import org.equicone.newton.linalg.CsrMatrix;

/**
 * The exact derivative of ψ(t, ρx, y/ρ) at one iterate. The Newton equations of the cones' rows are written as
 *
 * <pre>X ρdx + Y dy/ρ = r,</pre>
 *
 * normalised so that X + Y = I. Their coefficients are then bounded however small t is, and an error in them is an
 * error in ψ. In an equation's row, X = 0. For the factorization, X and Y are replaced by a symmetric W ≈ ρ²Y⁻¹X.
 *
 * <p>A step, a residual and a right side all have the cones' rows in their second block, after the unknowns z.
 */
public final class SmoothingJacobian {
    /** W. */
    public final ScalingBlocks scaling;

    /** Each row's ρ at the iterate. */
    public final double[] rho;

    private final ConeLayout layout;
    private final GroupJacobian[] groups;
    private final int equations;
    private final int offset;

    /** The offset is the number of unknowns z. */
    public SmoothingJacobian(ConeLayout layout, int offset) {
        this.layout = layout;
        this.offset = offset;
        equations = layout.equations;
        scaling = new ScalingBlocks(layout.rows);
        rho = new double[layout.rows];
        groups = new GroupJacobian[layout.groups.length];
        GroupJacobian.Rows rows = new GroupJacobian.Rows(offset, scaling);
        for (int k = 0; k < groups.length; k++) {
            groups[k] = layout.groups[k].newJacobian(rows);
        }
    }

    /** Takes the derivative at an iterate. */
    public void update(SmoothedPairs pairs, Balance balance) {
        System.arraycopy(balance.rho, 0, rho, 0, rho.length);
        layout.forEachGroup(k -> groups[k].update(pairs, balance));
    }

    /** The left side, for the dx of a step and a dy. */
    public void apply(double[] step, double[] dy, double[] out) {
        System.arraycopy(dy, 0, out, offset, equations);
        layout.forEachGroup(k -> groups[k].apply(step, dy, out));
    }

    /** The right side r that removes a residual's ψ while μ changes by an amount; out may be the residual. */
    public void rightSide(double muChange, double[] residual, double[] out) {
        for (int i = offset; i < offset + equations; i++) {
            out[i] = -residual[i];
        }
        layout.forEachGroup(k -> groups[k].rightSide(muChange, residual, out));
    }

    /**
     * What the linear model misses when the interior points move by (da, db), as a term of the left side. For a
     * symmetric cone it comes from Mehrotra's product da∘db. The other rows of out become zero.
     */
    public void secondOrderTerm(SmoothedPairs pairs, double[] da, double[] db, double[] out) {
        Arrays.fill(out, 0, offset + equations, 0);
        layout.forEachGroup(k -> groups[k].secondOrderTerm(pairs, da, db, out));
    }

    /** Writes a vector of the cones' rows in the eigenbasis of each small block of W. */
    public void toEigenbasis(double[] v) {
        layout.forEachGroup(k -> groups[k].toEigenbasis(v));
    }

    /** The inverse of {@link #toEigenbasis}, for a vector that starts at an index. */
    public void fromEigenbasis(double[] v, int start) {
        layout.forEachGroup(k -> groups[k].fromEigenbasis(v, start));
    }

    /** Applies {@link #toEigenbasis} to each column of a matrix. A small block's rows must list the same columns. */
    public void rowsToEigenbasis(CsrMatrix matrix) {
        layout.forEachGroup(k -> groups[k].rowsToEigenbasis(matrix));
    }
}
