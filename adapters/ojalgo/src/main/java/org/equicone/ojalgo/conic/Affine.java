package org.equicone.ojalgo.conic;

import java.util.Arrays;

/** The function Σ coefficients[k]·x[variables[k]] + constant. */
final class Affine {
    final int[] variables;
    final double[] coefficients;
    final double constant;

    Affine(int[] variables, double[] coefficients, double constant) {
        this.variables = variables;
        this.coefficients = coefficients;
        this.constant = constant;
    }

    static Affine constant(double value) {
        return new Affine(new int[0], new double[0], value);
    }

    /** The function with the nonzero ones among some coefficients. */
    static Affine ofNonzeros(int[] variables, double[] coefficients, double constant) {
        int[] keptVariables = new int[variables.length];
        double[] kept = new double[variables.length];
        int count = 0;
        for (int k = 0; k < variables.length; k++) {
            if (coefficients[k] != 0) {
                keptVariables[count] = variables[k];
                kept[count++] = coefficients[k];
            }
        }
        return new Affine(Arrays.copyOf(keptVariables, count), Arrays.copyOf(kept, count), constant);
    }

    boolean isConstant() {
        return variables.length == 0;
    }

    double largestCoefficient() {
        double largest = 0;
        for (double coefficient : coefficients) {
            largest = Math.max(largest, Math.abs(coefficient));
        }
        return largest;
    }

    Affine times(double factor) {
        double[] scaled = new double[coefficients.length];
        Arrays.setAll(scaled, k -> factor * coefficients[k]);
        return new Affine(variables, scaled, factor * constant);
    }

    Affine plus(double shift) {
        return new Affine(variables, coefficients, constant + shift);
    }

    /** The same function, with variable j called {@code names[j]}. */
    Affine renamed(int[] names) {
        int[] renamed = new int[variables.length];
        Arrays.setAll(renamed, k -> names[variables[k]]);
        return new Affine(renamed, coefficients, constant);
    }
}
