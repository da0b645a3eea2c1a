package org.equicone.model.conic;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.equicone.api.InvalidInputException;
import org.equicone.api.SparseMatrix;
import org.equicone.model.conic.squares.AffineForm;
import org.equicone.model.conic.squares.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * The function xᵀQx + aᵀx + c that is left when the fixed variables have their values, with like terms summed. Q and a
 * cover only the function's own variables, so that a small row costs little in a large model.
 */
final class ReducedQuadratic {
    /** The model's number of each variable here, rising. */
    final int[] variables;

    final double[] a;
    final double c;

    /** Symmetric; absent if the function is linear. */
    private final @Nullable SparseMatrix q;

    /** The magnitudes of the terms in c, added up. */
    private final double constantTerms;

    /** This is sign·(source − limit). */
    private final QuadraticFunction source;

    private final ConicModel model;
    private final double sign;
    private final double limit;

    /** Reduces a function; {@code place} names it in an error. */
    ReducedQuadratic(QuadraticFunction f, ConicModel model, String place) {
        source = f;
        this.model = model;
        sign = 1;
        limit = 0;
        variables = freeVariables(f, model);
        a = new double[variables.length];
        double constant = f.constant();
        double terms = Math.abs(constant);
        for (int k = 0; k < f.variables.size(); k++) {
            int j = f.variables.get(k);
            if (model.isFixed(j)) {
                constant += f.coefficients.get(k) * model.lower(j);
                terms += Math.abs(f.coefficients.get(k) * model.lower(j));
            } else {
                a[local(j)] += f.coefficients.get(k);
            }
        }
        SparseMatrix.Builder products = f.weights.isEmpty() ? null : SparseMatrix.builder(a.length, a.length);
        for (int k = 0; products != null && k < f.weights.size(); k++) {
            double weight = finite(f.weights.get(k), place);
            int i = f.factors.get(2 * k);
            int j = f.factors.get(2 * k + 1);
            if (model.isFixed(i) && model.isFixed(j)) {
                constant += weight * model.lower(i) * model.lower(j);
                terms += Math.abs(weight * model.lower(i) * model.lower(j));
            } else if (model.isFixed(i)) {
                a[local(j)] += weight * model.lower(i);
            } else if (model.isFixed(j)) {
                a[local(i)] += weight * model.lower(j);
            } else {
                products.add(local(i), local(j), weight / 2).add(local(j), local(i), weight / 2);
            }
        }
        for (double coefficient : a) {
            finite(coefficient, place);
        }
        q = products == null ? null : unlessZero(products.build());
        c = finite(constant, place);
        constantTerms = terms;
    }

    private ReducedQuadratic(ReducedQuadratic f, double sign, double limit) {
        source = f.source;
        model = f.model;
        this.sign = sign;
        this.limit = limit;
        variables = f.variables;
        a = new double[variables.length];
        for (int k = 0; k < a.length; k++) {
            a[k] = sign * f.a[k];
        }
        q = f.q == null || sign > 0 ? f.q : negated(f.q);
        constantTerms = f.constantTerms + Math.abs(limit);
        c = Rounding.cleared(sign * (f.c - limit), constantTerms);
    }

    /** The function sign·(this − limit), for a sign of ±1. */
    ReducedQuadratic side(double sign, double limit) {
        return new ReducedQuadratic(this, sign, limit);
    }

    /** The value at a point of the {@link #variables}, from the function as it was written. */
    double writtenValue(double[] point) {
        return sign * source.excess(spread(point), limit);
    }

    /** What the rounding error of {@link #writtenValue} is relative to. */
    double writtenTerms(double[] point) {
        return source.writtenTerms(spread(point), limit);
    }

    private IntToDoubleFunction spread(double[] point) {
        return j -> model.isFixed(j) ? model.lower(j) : local(j) < 0 ? 0 : point[local(j)];
    }

    boolean isLinear() {
        return q == null;
    }

    SparseMatrix q() {
        return q != null ? q : SparseMatrix.builder(a.length, a.length).build();
    }

    /** aᵀx + c, on the model's variables. */
    AffineForm linearPart() {
        return AffineForm.ofNonzeros(variables, a, c);
    }

    private int local(int variable) {
        return Arrays.binarySearch(variables, variable);
    }

    private static int[] freeVariables(QuadraticFunction f, ConicModel model) {
        int[] all = f.occurrences().toArray();
        Arrays.sort(all);
        int count = 0;
        for (int j : all) {
            if ((count == 0 || all[count - 1] != j) && !model.isFixed(j)) {
                all[count++] = j;
            }
        }
        return Arrays.copyOf(all, count);
    }

    private static @Nullable SparseMatrix unlessZero(SparseMatrix matrix) {
        for (int k = 0; k < matrix.pattern().entries(); k++) {
            if (matrix.value(k) != 0) {
                return matrix;
            }
        }
        return null;
    }

    private static SparseMatrix negated(SparseMatrix matrix) {
        double[] values = new double[matrix.pattern().entries()];
        Arrays.setAll(values, k -> -matrix.value(k));
        return SparseMatrix.of(matrix.pattern(), values);
    }

    private static double finite(double value, String place) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(place + " has a number beyond the range of a double");
        }
        return value;
    }
}
