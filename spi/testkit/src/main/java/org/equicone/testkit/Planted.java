package org.equicone.testkit;

import static org.equicone.testkit.Arithmetic.dot;
import static org.equicone.testkit.Arithmetic.plus;
import static org.equicone.testkit.Arithmetic.scaled;
import static org.equicone.testkit.Arithmetic.times;
import static org.equicone.testkit.Arithmetic.transposeTimes;
import static org.equicone.testkit.Arithmetic.vector;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.Problem;
import org.equicone.api.Soccp;
import org.equicone.api.SparseMatrix;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;

/** Seeded random monotone problems, built backwards from a solution. */
final class Planted {
    private final Random random;
    private final boolean deficient;
    private final Cones cones;
    private final double[] primal;
    private final double[] dual;

    /** A problem and its planted x. Where the data are rank-deficient, there may be other solutions. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
    record Instance(Problem problem, double[] x) {}

    /** Deficient instances have singular matrices, repeated rows, and pairs that are not strictly complementary. */
    Planted(long seed, boolean deficient, List<ConeKind> kinds) {
        // Neighbouring seeds give java.util.Random nearly the same first draws.
        random = new Random(new Random(seed).nextLong());
        this.deficient = deficient;
        Cones.Builder builder = Cones.builder();
        for (int blocks = 4 + random.nextInt(6); blocks > 0; blocks--) {
            ConeKind kind = kinds.get(random.nextInt(kinds.size()));
            builder.add(kind, isRound(kind) ? 3 + random.nextInt(7) : 1 + random.nextInt(3));
        }
        cones = builder.build();
        primal = new double[cones.dimension()];
        dual = new double[cones.dimension()];
        for (int block = 0; block < cones.blocks(); block++) {
            plant(cones.kind(block), cones.start(block), cones.size(block));
        }
    }

    static double[] gaussian(Random random, int size) {
        double[] v = new double[size];
        Arrays.setAll(v, i -> random.nextGaussian());
        return v;
    }

    private static boolean isRound(ConeKind kind) {
        return kind == ConeKind.SECOND_ORDER || kind == ConeKind.ROTATED;
    }

    /** Complementary vectors share their spectral vectors, and each spectral value is zero in one of them. */
    private void plant(ConeKind kind, int from, int size) {
        if (isRound(kind)) {
            double[] axis = gaussian(random, size - 1);
            axis = scaled(1 / Math.sqrt(dot(axis, axis)), axis);
            double[] first = pair();
            double[] second = pair();
            for (int side = 0; side < 2; side++) {
                double[] v = new double[size];
                v[0] = first[side] + second[side];
                System.arraycopy(scaled(first[side] - second[side], axis), 0, v, 1, size - 1);
                if (kind == ConeKind.ROTATED) {
                    Arithmetic.rotate(v);
                }
                System.arraycopy(v, 0, side == 0 ? primal : dual, from, size);
            }
            return;
        }
        for (int i = from; i < from + size; i++) {
            double[] pair = pair();
            primal[i] = kind == ConeKind.NONNEGATIVE ? pair[0] : kind == ConeKind.FREE ? random.nextGaussian() : 0;
            dual[i] = kind == ConeKind.NONNEGATIVE ? pair[1] : kind == ConeKind.ZERO ? random.nextGaussian() : 0;
        }
    }

    private double[] pair() {
        double size = deficient && random.nextInt(8) == 0 ? 0 : 0.5 + random.nextDouble();
        return random.nextBoolean() ? vector(size, 0) : vector(0, size);
    }

    Instance soccp(boolean nonlinear) {
        return new Instance(Soccp.of(map(primal, dual, nonlinear), cones), primal);
    }

    Instance inequality(boolean nonlinear) {
        double[] x = gaussian(random, primal.length);
        SparseMatrix a = constraints();
        VectorFunction g = VectorFunction.affine(a, plus(primal, -1, times(a, x)));
        return new Instance(VariationalInequality.of(map(x, transposeTimes(a, dual), nonlinear), g, cones), x);
    }

    Instance program(boolean quadratic) {
        double[] x = gaussian(random, primal.length);
        SparseMatrix a = constraints();
        SparseMatrix p = quadratic
                ? monotone(false)
                : SparseMatrix.builder(x.length, x.length).build();
        double[] c = plus(transposeTimes(a, dual), -1, times(p, x));
        return new Instance(
                ConicProgram.minimize(c, a, plus(primal, -1, times(a, x)), cones)
                        .withQuadratic(p),
                x);
    }

    /** A monotone map with a given value at a given point; the nonlinear one adds (x − point)³/10. */
    private VectorFunction map(double[] point, double[] value, boolean nonlinear) {
        int n = point.length;
        SparseMatrix m = monotone(random.nextBoolean());
        VectorFunction linear = VectorFunction.affine(m, plus(value, -1, times(m, point)));
        if (!nonlinear) {
            return linear;
        }
        return VectorFunction.of(n, n, (x, out) -> {
                    double[] base = linear.apply(x);
                    Arrays.setAll(out, i -> base[i] + 0.1 * Math.pow(x[i] - point[i], 3));
                })
                .withJacobian((x, out) -> {
                    for (int i = 0; i < n; i++) {
                        for (int j = 0; j < n; j++) {
                            out[i][j] = m.get(i, j) + (i == j ? 0.3 * Math.pow(x[i] - point[i], 2) : 0);
                        }
                    }
                });
    }

    /** Σ bbᵀ + Σ (bb′ᵀ − b′bᵀ) over n/2 vectors b, plus the identity unless deficient. */
    private SparseMatrix monotone(boolean skew) {
        int n = primal.length;
        double[][] m = new double[n][n];
        double[] previous = new double[n];
        for (int k = 0; k < n / 2; k++) {
            double[] b = scaled(2 / Math.sqrt(n), gaussian(random, n));
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    m[i][j] += b[i] * b[j] + (skew ? b[i] * previous[j] - previous[i] * b[j] : 0);
                }
            }
            previous = b;
        }
        for (int i = 0; i < n && !deficient; i++) {
            m[i][i] += 1;
        }
        return SparseMatrix.of(m);
    }

    /** A sparse matrix with a strong diagonal; if deficient, each equation repeats the one before it. */
    private SparseMatrix constraints() {
        int n = primal.length;
        double[][] a = new double[n][n];
        for (int block = 0; block < cones.blocks(); block++) {
            for (int i = cones.start(block); i < cones.start(block) + cones.size(block); i++) {
                for (int k = 0; k < 3; k++) {
                    a[i][random.nextInt(n)] = random.nextDouble() - 0.5;
                }
                a[i][i] = 2;
                if (deficient && cones.kind(block) == ConeKind.ZERO && i > cones.start(block)) {
                    a[i] = a[i - 1];
                }
            }
        }
        return SparseMatrix.of(a);
    }
}
