package org.equicone.scne.model;

import java.util.Arrays;
import java.util.Objects;
import org.equicone.api.cone.DenseVectors;
import org.equicone.model.expr.Expr;
import org.equicone.scne.document.GivenMatrix;
import org.jspecify.annotations.Nullable;

/**
 * An interaction with its names resolved. With x the firm's levels and y its rival's, the firm pays xᵀBy, and in the
 * worst case scale · ‖MBᵀx‖ more.
 *
 * @param firm the firm that bears the cost
 * @param key the interaction's key in the firm, for messages
 * @param own the slots of x, with −1 for a level that is zero; if B is one number, the slot of x's total alone
 * @param rival the slots of y, likewise
 * @param size the length of y
 * @param matrix B
 * @param uncertainty M
 * @param scale a factor on M, in parameters; 1 if absent
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing changes or compares the arrays.
public record Rivalry(
        int firm,
        String key,
        int[] own,
        int[] rival,
        int size,
        GivenMatrix matrix,
        @Nullable GivenMatrix uncertainty,
        @Nullable Expr scale) {

    /** Whether the worst case depends on the direction of x, and so needs a second-order cone. */
    public boolean hasCone() {
        return matrix.isFull() && uncertainty != null;
    }

    /** MBᵀe for the own level of this index: its column in the cone, at the scale 1. */
    public double[] exposure(int index) {
        return Objects.requireNonNull(uncertainty).times(false, matrix.row(index));
    }

    /** If B is one number b, the worst u is ±M1/‖M1‖ whatever the firm does, and adds |b|·‖M1‖ to the cost of a unit. */
    public double uniformPremium() {
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        double[] sums = uncertainty == null ? new double[0] : uncertainty.times(false, ones);
        return Math.abs(matrix.number()) * Math.sqrt(DenseVectors.dot(sums, sums));
    }
}
