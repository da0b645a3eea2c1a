package org.equicone.api;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Bounds lower ≤ x ≤ upper as rows of G: first x − lower, then upper − x. */
final class Box {
    private final int variables;
    private final double[] lower;
    private final double[] upper;
    private final int[] variableOf;
    private final double[] constant;
    private final int lowerRows;
    private final Cones cones;

    Box(int variables, double[] lower, double[] upper) {
        Require.size("the number of lower bounds", lower.length, variables);
        Require.size("the number of upper bounds", upper.length, variables);
        this.variables = variables;
        this.lower = lower.clone();
        this.upper = upper.clone();
        variableOf = new int[2 * variables];
        constant = new double[2 * variables];
        Cones.Builder kinds = Cones.builder();
        int rows = 0;
        for (int j = 0; j < variables; j++) {
            if (!(lower[j] <= upper[j]) || lower[j] >= Problem.NO_BOUND || upper[j] <= -Problem.NO_BOUND) {
                throw new InvalidInputException(
                        "the bounds of x[" + j + "], " + lower[j] + " and " + upper[j] + ", leave it no value");
            }
            if (lower[j] > -Problem.NO_BOUND) {
                kinds.add(lower[j] == upper[j] ? ConeKind.ZERO : ConeKind.NONNEGATIVE, 1);
                variableOf[rows] = j;
                constant[rows++] = -lower[j];
            }
        }
        lowerRows = rows;
        for (int j = 0; j < variables; j++) {
            if (upper[j] < Problem.NO_BOUND && lower[j] < upper[j]) {
                kinds.add(ConeKind.NONNEGATIVE, 1);
                variableOf[rows] = j;
                constant[rows++] = upper[j];
            }
        }
        cones = kinds.build();
    }

    Cones cones() {
        return cones;
    }

    VectorFunction constraints() {
        SparseMatrix.Builder rows = SparseMatrix.builder(cones.dimension(), variables);
        for (int i = 0; i < cones.dimension(); i++) {
            rows.add(i, variableOf[i], i < lowerRows ? 1 : -1);
        }
        return VectorFunction.affine(rows.build(), Arrays.copyOf(constant, cones.dimension()));
    }

    double nearest(int j, double value) {
        return Math.max(lower[j], Math.min(upper[j], value));
    }

    /** The value of variable j after a shift. If that leaves the bounds, the shift goes to the side with more room. */
    double stepWithin(int j, double value, double shift) {
        if (value + shift >= lower[j] && value + shift <= upper[j]) {
            return value + shift;
        }
        return upper[j] - value >= value - lower[j]
                ? Math.min(upper[j], value + Math.abs(shift))
                : Math.max(lower[j], value - Math.abs(shift));
    }

    String name(int row, IntFunction<String> variableNames) {
        return (row < lowerRows ? "lower" : "upper") + " bound of " + variableNames.apply(variableOf[row]);
    }
}
