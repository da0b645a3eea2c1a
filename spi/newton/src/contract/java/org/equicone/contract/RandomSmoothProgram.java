package org.equicone.contract;

import java.util.Arrays;
import java.util.Random;
import org.equicone.api.Cones;
import org.equicone.api.SparseMatrix;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;

/**
 * The optimality conditions of a seeded, strictly convex program over x ≥ 0 with a planted solution, in which the
 * objective, each variable and each row has a unit of its own. The objective is a sum of powers, exponentials and squares.
 */
final class RandomSmoothProgram {
    /** The solution, in the units in which the data are about 1. */
    final double[] solution;

    /** Each variable in those units is its unit times the problem's variable. */
    final double[] units;

    final VariationalInequality problem;

    private final int n;
    private final double[] curvature;
    private final double[] mix;
    private final double[] cost;

    /** Without rows, the problem is a box. Without derivatives, the solver takes differences. */
    RandomSmoothProgram(long seed, double decades, boolean rows, boolean derivatives) {
        Random random = new Random(seed);
        n = 2 + random.nextInt(7);
        int m = n + (rows ? 1 + random.nextInt(n / 2) : 0);
        solution = random.doubles(n, -0.5, 2).map(x -> x < 0.1 ? 0 : x).toArray();
        curvature = random.doubles(n, 0.3, 2).toArray();
        mix = random.doubles(n, -1, 1).toArray();
        cost = new double[n];
        double[] scales = random.doubles(n + m + 1, -1, 1)
                .map(power -> Math.pow(10, decades * power))
                .toArray();
        units = Arrays.copyOf(scales, n);
        double money = scales[n + m];

        double[] planted = new double[n];
        Arrays.setAll(planted, j -> -gradient(solution, j));
        double[][] a = new double[m][];
        double[] b = new double[m];
        for (int i = 0; i < m; i++) {
            a[i] = i < n ? new double[n] : random.doubles(n, -1, 1).toArray();
            if (i < n) {
                a[i][i] = 1;
            }
            boolean active = i < n ? solution[i] == 0 : random.nextInt(3) > 0;
            double multiplier = active ? 0.1 + random.nextDouble() : 0;
            double unit = i < n ? 1 / units[i] : scales[n + i];
            b[i] = i < n ? 0 : unit * ((active ? 0 : 1) - StiffMatrix.dot(a[i], solution));
            for (int j = 0; j < n; j++) {
                planted[j] += multiplier * a[i][j];
                a[i][j] *= unit * units[j];
            }
        }
        System.arraycopy(planted, 0, cost, 0, n);

        VectorFunction f = VectorFunction.of(n, n, (x, out) -> {
            double[] plain = plain(x);
            Arrays.setAll(out, j -> money * units[j] * gradient(plain, j));
        });
        f = !derivatives
                ? f
                : f.withJacobian((x, out) -> {
                    for (int j = 0; j < n; j++) {
                        for (int k = 0; k < n; k++) {
                            out[j][k] = money * units[j] * units[k] * hessian(x[j] * units[j], j, k);
                        }
                    }
                });
        problem = rows
                ? VariationalInequality.of(f, VectorFunction.affine(SparseMatrix.of(a), b), Cones.nonnegative(m))
                : VariationalInequality.ncp(f);
    }

    /** A point of the problem, in the units of {@link #solution}. */
    double[] plain(double[] x) {
        double[] plain = new double[n];
        Arrays.setAll(plain, j -> x[j] * units[j]);
        return plain;
    }

    private double gradient(double[] x, int j) {
        double own = j % 2 == 0 ? Math.exp(curvature[j] * x[j]) : -Math.pow(x[j] + 1, -curvature[j]);
        return own + mix[j] * StiffMatrix.dot(mix, x) + cost[j];
    }

    private double hessian(double x, int j, int k) {
        double own = j % 2 == 0 ? Math.exp(curvature[j] * x) : Math.pow(x + 1, -curvature[j] - 1);
        return mix[j] * mix[k] + (j == k ? curvature[j] * own : 0);
    }
}
