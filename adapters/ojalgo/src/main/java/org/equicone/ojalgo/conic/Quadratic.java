package org.equicone.ojalgo.conic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.equicone.api.InvalidInputException;
import org.equicone.api.SparseMatrix;
import org.ojalgo.optimisation.Expression;

/**
 * The function xᵀQx + aᵀx + c that is left of an expression when the fixed variables have their values. Q and a cover
 * the expression's own variables alone, so that a small row costs little in a large model.
 */
final class Quadratic {
    /** A sum this far below its terms is their rounding error, and is zero. */
    static final double ROUNDING = 1e-13;

    /** The program's column of each variable here, rising. */
    final int[] columns;

    final SparseMatrix q;
    final double[] a;
    final double c;

    /** The function sign·(expression − limit). */
    Quadratic(Expression expression, double sign, double limit, Columns all) {
        columns = columnsOf(expression, all);
        a = new double[columns.length];
        SparseMatrix.Builder entries = SparseMatrix.builder(columns.length, columns.length);
        double constant = -sign * limit;
        double terms = Math.abs(limit);
        for (var entry : expression.getLinearEntrySet()) {
            double value = sign * finite(entry.getValue().doubleValue(), expression);
            int variable = entry.getKey().index;
            if (all.isFixed(variable)) {
                constant += value * all.value(variable);
                terms += Math.abs(value * all.value(variable));
            } else {
                a[local(variable, all)] += value;
            }
        }
        for (var entry : expression.getQuadraticEntrySet()) {
            double value = sign * finite(entry.getValue().doubleValue(), expression);
            int i = entry.getKey().row;
            int j = entry.getKey().column;
            if (all.isFixed(i) && all.isFixed(j)) {
                constant += value * all.value(i) * all.value(j);
                terms += Math.abs(value * all.value(i) * all.value(j));
            } else if (all.isFixed(i)) {
                a[local(j, all)] += value * all.value(i);
            } else if (all.isFixed(j)) {
                a[local(i, all)] += value * all.value(j);
            } else {
                entries.add(local(i, all), local(j, all), value / 2).add(local(j, all), local(i, all), value / 2);
            }
        }
        q = entries.build();
        c = rounded(finite(constant, expression), terms);
    }

    static double rounded(double sum, double terms) {
        return Math.abs(sum) <= ROUNDING * terms ? 0 : sum;
    }

    boolean isLinear() {
        return IntStream.range(0, q.pattern().entries()).allMatch(k -> q.value(k) == 0);
    }

    /** aᵀx + c, on the program's columns. */
    Affine linearPart() {
        return Affine.ofNonzeros(columns, a, c);
    }

    private int local(int variable, Columns all) {
        return Arrays.binarySearch(columns, all.of(variable));
    }

    private static int[] columnsOf(Expression expression, Columns all) {
        IntStream.Builder variables = IntStream.builder();
        expression.getLinearKeySet().forEach(key -> variables.add(key.index));
        expression.getQuadraticKeySet().forEach(key -> variables.add(key.row).add(key.column));
        return variables
                .build()
                .filter(variable -> !all.isFixed(variable))
                .map(all::of)
                .sorted()
                .distinct()
                .toArray();
    }

    private static double finite(double value, Expression expression) {
        if (!Double.isFinite(value)) {
            String place = expression.isGeneratedObjective() ? "the objective" : "row " + expression.getName();
            throw new InvalidInputException(place + " has a number beyond the range of a double");
        }
        return value;
    }
}
