package org.equicone.search.local;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.equicone.api.cone.DenseVectors;

/**
 * A direction in which a symmetric matrix H curves least.
 *
 * @param isPositive false if the direction d has dᵀHd ≤ 0
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Curvature(double[] direction, boolean isPositive) {
    /**
     * Runs conjugate gradients on Hd = r. For a generic r they meet a direction of negative curvature, if there is one,
     * before they converge. Otherwise d is a step of inverse iteration, and leans to the flattest direction.
     *
     * @param times multiplies by H
     * @param scale a positive diagonal preconditioner
     * @param converged the fall in the squared residual at which a negative eigenvalue would have shown
     * @param mayTake whether the step of a number, from 0, is still affordable
     */
    public static Curvature least(
            UnaryOperator<double[]> times, double[] scale, double[] r, double converged, IntPredicate mayTake) {
        double[] d = new double[r.length];
        double[] residual = r.clone();
        double[] p = divided(r, scale);
        double square = DenseVectors.dot(r, p);
        double target = converged * square;
        for (int k = 0; square > target && mayTake.test(k); k++) {
            double[] curved = times.apply(p);
            double curvature = DenseVectors.dot(p, curved);
            if (!(curvature > 0)) {
                return new Curvature(p, false);
            }
            DenseVectors.axpy(square / curvature, p, d);
            DenseVectors.axpy(-square / curvature, curved, residual);
            double[] preconditioned = divided(residual, scale);
            double next = DenseVectors.dot(residual, preconditioned);
            p = DenseVectors.axpy(next / square, p, preconditioned);
            square = next;
        }
        return new Curvature(d, true);
    }

    private static double[] divided(double[] v, double[] scale) {
        double[] quotients = new double[v.length];
        Arrays.setAll(quotients, j -> v[j] / scale[j]);
        return quotients;
    }
}
