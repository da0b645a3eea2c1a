package org.equicone.model.conic;

import java.util.function.IntToDoubleFunction;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.api.cone.CompensatedSum;
import org.equicone.api.cone.DenseVectors;
import org.jspecify.annotations.Nullable;

/** The function Σ q·xᵢxⱼ + Σ a·xⱼ + c, built term by term. Like terms add up, and there is no factor ½. */
public final class QuadraticFunction {
    final IntArrayList variables = new IntArrayList();
    final DoubleArrayList coefficients = new DoubleArrayList();

    /** The two variables of each product, side by side. */
    final IntArrayList factors = new IntArrayList(0);

    final DoubleArrayList weights = new DoubleArrayList(0);
    private double constant;
    private @Nullable Formula written;

    /** A function as it was written, before it was multiplied out. */
    public interface Formula {
        double value(IntToDoubleFunction x);

        /** The magnitudes of the terms of its outermost sum, added up. */
        double terms(IntToDoubleFunction x);
    }

    /** The function 0. */
    public QuadraticFunction() {}

    /** Adds a·xⱼ. */
    public QuadraticFunction add(int j, double a) {
        variables.add(j);
        coefficients.add(a);
        return this;
    }

    /** Adds q·xᵢxⱼ. */
    public QuadraticFunction add(int i, int j, double q) {
        factors.add(i);
        factors.add(j);
        weights.add(q);
        return this;
    }

    /** Adds a constant. */
    public QuadraticFunction addConstant(double c) {
        constant += c;
        return this;
    }

    /** The constant c. */
    public double constant() {
        return constant;
    }

    /** Gives the formula of which the terms are the expansion. (x − 10⁹)² − 1 loses its 1 when it is multiplied out. */
    public QuadraticFunction writtenAs(Formula formula) {
        written = formula;
        return this;
    }

    /** The value at x. */
    public double value(double[] x) {
        return excess(j -> x[j], 0);
    }

    /** f(x) − limit, from the formula if there is one, and else with no loss to the cancellation of terms. */
    double excess(IntToDoubleFunction x, double limit) {
        if (written != null) {
            return written.value(x) - limit;
        }
        CompensatedSum sum = new CompensatedSum();
        sum.add(constant, 1);
        sum.add(limit, -1);
        for (int k = 0; k < variables.size(); k++) {
            sum.add(coefficients.get(k), x.applyAsDouble(variables.get(k)));
        }
        for (int k = 0; k < weights.size(); k++) {
            sum.add(weights.get(k), x.applyAsDouble(factors.get(2 * k)), x.applyAsDouble(factors.get(2 * k + 1)));
        }
        return sum.value();
    }

    /** Whether another function has the same terms in the same order. */
    @Override
    @SuppressWarnings("exports") // Callers need no nullness annotations on their path.
    public boolean equals(@Nullable Object other) {
        return other instanceof QuadraticFunction that
                && constant == that.constant
                && variables.equals(that.variables)
                && coefficients.equals(that.coefficients)
                && factors.equals(that.factors)
                && weights.equals(that.weights);
    }

    @Override
    public int hashCode() {
        return 31 * variables.hashCode() + factors.hashCode();
    }

    /** What rounding errors in {@link #excess} and in its data are relative to. */
    double writtenTerms(IntToDoubleFunction x, double limit) {
        return written == null ? terms(x, limit) : written.terms(x) + Math.abs(limit);
    }

    /** The magnitudes of the terms of f − limit at x, added up. */
    double terms(IntToDoubleFunction x, double limit) {
        double terms = Math.abs(constant - limit);
        for (int k = 0; k < variables.size(); k++) {
            terms += Math.abs(coefficients.get(k) * x.applyAsDouble(variables.get(k)));
        }
        for (int k = 0; k < weights.size(); k++) {
            terms += Math.abs(
                    weights.get(k) * x.applyAsDouble(factors.get(2 * k)) * x.applyAsDouble(factors.get(2 * k + 1)));
        }
        return terms;
    }

    /** The {@link #terms}, or the largest coefficient where those vanish, as at a cone's apex. */
    double size(double[] x, double limit) {
        return Math.max(
                terms(j -> x[j], limit), Math.max(DenseVectors.normInf(coefficients.toArray()), largestWeight()));
    }

    /** The largest coefficient of a product. */
    double largestWeight() {
        return DenseVectors.normInf(weights.toArray());
    }

    /** Adds a multiple of the gradient at x to a sum. */
    void addGradient(double[] x, double multiple, double[] sum) {
        for (int k = 0; k < variables.size(); k++) {
            sum[variables.get(k)] += multiple * coefficients.get(k);
        }
        for (int k = 0; k < weights.size(); k++) {
            int i = factors.get(2 * k);
            int j = factors.get(2 * k + 1);
            sum[i] += multiple * weights.get(k) * x[j];
            sum[j] += multiple * weights.get(k) * x[i];
        }
    }

    /** The variable of every term and factor, with repeats. */
    IntArrayList occurrences() {
        IntArrayList all = new IntArrayList(variables.size() + factors.size());
        all.addAll(variables);
        all.addAll(factors);
        return all;
    }
}
