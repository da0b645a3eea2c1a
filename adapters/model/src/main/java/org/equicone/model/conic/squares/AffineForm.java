package org.equicone.model.conic.squares;

import java.util.Arrays;

/** The function Σ coefficients[k]·x[variables[k]] + constant. Its arrays are shared, and never changed. */
public final class AffineForm {
    public final int[] variables;
    public final double[] coefficients;
    public final double constant;

    public AffineForm(int[] variables, double[] coefficients, double constant) {
        this.variables = variables;
        this.coefficients = coefficients;
        this.constant = constant;
    }

    public static AffineForm constant(double value) {
        return new AffineForm(new int[0], new double[0], value);
    }

    /** The function with the nonzero ones among some coefficients. */
    public static AffineForm ofNonzeros(int[] variables, double[] coefficients, double constant) {
        int[] keptVariables = new int[variables.length];
        double[] kept = new double[variables.length];
        int count = 0;
        for (int k = 0; k < variables.length; k++) {
            if (coefficients[k] != 0) {
                keptVariables[count] = variables[k];
                kept[count++] = coefficients[k];
            }
        }
        return new AffineForm(Arrays.copyOf(keptVariables, count), Arrays.copyOf(kept, count), constant);
    }

    public boolean isConstant() {
        return variables.length == 0;
    }

    public double value(double[] x) {
        double value = constant;
        for (int k = 0; k < variables.length; k++) {
            value += coefficients[k] * x[variables[k]];
        }
        return value;
    }

    public double largestCoefficient() {
        double largest = 0;
        for (double coefficient : coefficients) {
            largest = Math.max(largest, Math.abs(coefficient));
        }
        return largest;
    }

    public AffineForm times(double factor) {
        double[] scaled = new double[coefficients.length];
        for (int k = 0; k < scaled.length; k++) {
            scaled[k] = factor * coefficients[k];
        }
        return new AffineForm(variables, scaled, factor * constant);
    }

    public AffineForm plus(double shift) {
        return new AffineForm(variables, coefficients, constant + shift);
    }

    /** The same function, with variable j called {@code names[j]}. */
    public AffineForm renamed(int[] names) {
        int[] renamed = new int[variables.length];
        Arrays.setAll(renamed, k -> names[variables[k]]);
        return new AffineForm(renamed, coefficients, constant);
    }
}
