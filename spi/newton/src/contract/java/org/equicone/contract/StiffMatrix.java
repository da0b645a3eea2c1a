package org.equicone.contract;

import java.util.Random;

/** Seeded positive definite matrices of a given condition number. */
final class StiffMatrix {
    private StiffMatrix() {}

    /** QDQᵀ, for a product Q of reflections and eigenvalues from 1 to the condition number, evenly spread in ratio. */
    static double[][] of(int n, double condition, Random random) {
        double[][] m = new double[n][n];
        for (int i = 0; i < n; i++) {
            m[i][i] = Math.pow(condition, i / (n - 1.0));
        }
        for (int reflection = 0; reflection < 3; reflection++) {
            double[] v = random.doubles(n, -1, 1).toArray();
            m = reflected(reflected(m, v), v);
        }
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                m[i][j] = m[j][i];
            }
        }
        return m;
    }

    /** (M(I − 2vvᵀ/vᵀv))ᵀ. */
    private static double[][] reflected(double[][] m, double[] v) {
        double[][] result = new double[v.length][v.length];
        for (int i = 0; i < v.length; i++) {
            double along = 2 * dot(m[i], v) / dot(v, v);
            for (int j = 0; j < v.length; j++) {
                result[j][i] = m[i][j] - along * v[j];
            }
        }
        return result;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
