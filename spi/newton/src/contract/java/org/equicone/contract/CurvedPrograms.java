package org.equicone.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.SparseMatrix;

/** Plain programs with exponential and power cones, in which one number m may have any size, and their closed forms. */
final class CurvedPrograms {
    private static final double[] WEIGHTS = {0.1, 0.4, 0.2, 0.25, 0.05};

    record Case(String name, ConicProgram program, double minimum) {}

    private final int n;
    private final List<double[]> rows = new ArrayList<>();
    private final Cones.Builder cones = Cones.builder();

    private CurvedPrograms(int n) {
        this.n = n;
    }

    static List<Case> withSize(double m) {
        List<Case> cases = new ArrayList<>();
        double log = Math.log(m);
        for (double p : new double[] {1.5, 3}) {
            cases.add(pair(-Math.pow(m, 1 / p), 0, 1)
                    .power(1 / p, new double[][] {{0, 1}, {1}, {0, 0, 1}})
                    .minimize("a power of at least m", m, 1, 0));
        }
        cases.add(pair(-log, 0, 1)
                .cone(ConeKind.EXPONENTIAL, new double[][] {{0, 1}, {1}, {0, 0, 1}})
                .minimize("an exponential of at least m", m, 1, 0));
        cases.add(pair(m, -1, 0)
                .cone(ConeKind.EXPONENTIAL, new double[][] {{0, 1}, {1}, {0, 0, 1}})
                .minimize("the logarithm of at most m", -log, 0, -1));
        cases.add(pair(m, -1, 0)
                .cone(ConeKind.DUAL_EXPONENTIAL, new double[][] {{0, 1 / Math.E}, {0, 0, -1}, {-1}})
                .minimize("the same by the dual cone", -log, 0, -1));
        cases.add(new CurvedPrograms(2)
                .cone(ConeKind.EXPONENTIAL, new double[][] {{0, 1}, {1}, {0, 0, 1 / m}})
                .minimize("exp(x/m) − x", m - m * log, 1, -1));
        cases.add(new CurvedPrograms(3)
                .cone(ConeKind.EXPONENTIAL, new double[][] {{0, 1}, {1}, {0, 0, 0, 1}})
                .cone(ConeKind.EXPONENTIAL, new double[][] {{0, 0, 1}, {1}, {0, 0, 0, -1}})
                .minimize("exp(x) + m exp(−x)", 2 * Math.sqrt(m), 1, m, 0));
        cases.add(new CurvedPrograms(3)
                .cone(ConeKind.NONNEGATIVE, new double[][] {{1, -1 / m, -1}})
                .power(0.5, new double[][] {{0, 1}, {0, 0, 1}, {0, 0, 0, 1}})
                .minimize("a geometric mean at prices 1/m and 1", -0.5 * Math.sqrt(m), 0, 0, -1));
        double entropy = Arrays.stream(WEIGHTS).map(w -> w * Math.log(w)).sum();
        double squares = Arrays.stream(WEIGHTS).map(w -> w * w).sum();
        cases.add(budget("log utility", m, -log - entropy));
        cases.add(budget("square roots", m, -Math.sqrt(m * squares)));
        cases.add(budget("entropy", m, m * log));
        return cases;
    }

    /** Splits a budget m over variables xᵢ, each with a term tᵢ of the objective. */
    private static Case budget(String name, double m, double minimum) {
        int k = WEIGHTS.length;
        CurvedPrograms program = new CurvedPrograms(2 * k);
        double[] total = new double[1 + k];
        Arrays.fill(total, -1);
        total[0] = m;
        boolean entropy = name.equals("entropy");
        program.cone(entropy ? ConeKind.ZERO : ConeKind.NONNEGATIVE, new double[][] {total});
        double[] c = new double[2 * k];
        for (int i = 0; i < k; i++) {
            double[] x = new double[2 + i];
            double[] t = new double[2 + k + i];
            x[1 + i] = 1;
            t[1 + k + i] = 1;
            c[k + i] = entropy ? -1 : -WEIGHTS[i];
            if (name.equals("square roots")) {
                program.power(0.5, new double[][] {x, {1}, t});
            } else {
                program.cone(
                        ConeKind.EXPONENTIAL,
                        entropy ? new double[][] {{WEIGHTS[i]}, x, t} : new double[][] {x, {1}, t});
            }
        }
        return program.minimize(name, minimum, c);
    }

    /** Two variables and one inequality. Here and below, a row is its constant and then its first coefficients. */
    private static CurvedPrograms pair(double... row) {
        return new CurvedPrograms(2).cone(ConeKind.NONNEGATIVE, new double[][] {row});
    }

    private CurvedPrograms cone(ConeKind kind, double[][] block) {
        cones.add(kind, block.length);
        rows.addAll(List.of(block));
        return this;
    }

    private CurvedPrograms power(double exponent, double[][] block) {
        cones.add(ConeKind.POWER, 3, exponent);
        rows.addAll(List.of(block));
        return this;
    }

    private Case minimize(String name, double minimum, double... c) {
        double[][] a =
                rows.stream().map(row -> Arrays.copyOfRange(row, 1, n + 1)).toArray(double[][]::new);
        double[] b = rows.stream().mapToDouble(row -> row[0]).toArray();
        return new Case(name, ConicProgram.minimize(c, SparseMatrix.of(a), b, cones.build()), minimum);
    }
}
