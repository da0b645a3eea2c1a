package org.equicone.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.SparseMatrix;
import org.equicone.api.Status;

/** A seeded conic program with a planted verdict, and changes to it that must leave the verdict alone. */
final class RandomProgram {
    private static final List<ConeKind> KINDS =
            List.of(ConeKind.ZERO, ConeKind.NONNEGATIVE, ConeKind.NONNEGATIVE, ConeKind.SECOND_ORDER, ConeKind.ROTATED);

    private static final List<ConeKind> NONSYMMETRIC =
            List.of(ConeKind.EXPONENTIAL, ConeKind.POWER, ConeKind.DUAL_EXPONENTIAL, ConeKind.DUAL_POWER);

    private static final double EXPONENT = 0.3;

    /** The minimum, if the program has one. */
    double value;

    private final Random random;
    private final int n;
    private final double[] c;
    private final double[][] p;
    private final double[] x;

    /** Each row holds its coefficients and then its constant. */
    private final List<Block> blocks = new ArrayList<>();

    private static final class Block {
        final ConeKind kind;
        final double[][] rows;

        Block(ConeKind kind, double[][] rows) {
            this.kind = kind;
            this.rows = rows;
        }
    }

    RandomProgram(long seed, Status verdict) {
        this(seed, verdict, false);
    }

    /** With exponential and power cones in place of a third of the others, if asked; such a program is not unbounded. */
    RandomProgram(long seed, Status verdict, boolean nonsymmetric) {
        random = new Random(seed);
        n = 6 + random.nextInt(20);
        c = new double[n];
        p = new double[n][n];
        x = random.doubles(n, -2, 2).toArray();
        double[] ray = random.doubles(n, 0.5, 1).toArray();
        for (int count = 0; count < n; count++) {
            ConeKind kind = KINDS.get(random.nextInt(KINDS.size()));
            int size = kind == ConeKind.ZERO || kind == ConeKind.NONNEGATIVE ? 1 : 2 + random.nextInt(7);
            if (nonsymmetric && count % 3 == 0) {
                kind = NONSYMMETRIC.get(random.nextInt(NONSYMMETRIC.size()));
                size = 3;
            }
            Cones cone = add(Cones.builder(), kind, size).build();
            double[] split = random.doubles(size, -1, 1).toArray();
            double[] slack = cone.project(split);
            double[] along = cone.project(random.doubles(size, -1, 1).toArray());
            double[][] rows = new double[size][n + 1];
            for (int i = 0; i < size; i++) {
                for (int k = 0; k < 3; k++) {
                    rows[i][random.nextInt(n)] = random.nextGaussian();
                }
                if (verdict == Status.UNBOUNDED) {
                    double inside = kind != ConeKind.ZERO && i < (kind == ConeKind.ROTATED ? 2 : 1) ? 0.2 : 0;
                    int j = random.nextInt(n);
                    rows[i][j] = 0;
                    rows[i][j] = (along[i] + inside - dot(rows[i], ray)) / ray[j];
                }
                rows[i][n] = slack[i] - dot(rows[i], x);
                for (int j = 0; j < n; j++) {
                    c[j] += rows[i][j] * (slack[i] - split[i]);
                }
            }
            blocks.add(new Block(kind, rows));
        }
        // A cost that is only rounding error would let a point 1e17 away meet the cut below.
        Arrays.setAll(c, j -> Math.abs(c[j]) < 1e-14 ? 0 : c[j]);
        value = dot(c, x);
        if (verdict == Status.UNBOUNDED) {
            c[0] -= (dot(c, ray) + 1) / ray[0];
        } else if (verdict == Status.INFEASIBLE) {
            // No feasible point is better than the minimum.
            double[] cut = Arrays.copyOf(c, n + 1);
            cut[n] = 1 - value;
            Arrays.setAll(cut, j -> -cut[j]);
            blocks.add(new Block(ConeKind.NONNEGATIVE, new double[][] {cut}));
        }
    }

    void change(String how) {
        switch (how) {
            case "rows" -> blocks.forEach(block -> scale(block.rows, 0, n + 1, factor(6)));
            case "columns" -> {
                for (int j = 0; j < n; j++) {
                    double factor = factor(3);
                    c[j] *= factor;
                    for (Block block : blocks) {
                        scale(block.rows, j, j + 1, factor);
                    }
                }
            }
            case "objective" -> {
                double factor = factor(9);
                scale(new double[][] {c}, 0, n, factor);
                value *= factor;
            }
            case "constants" -> {
                double factor = factor(6);
                blocks.forEach(block -> scale(block.rows, n, n + 1, factor));
                value *= factor;
            }
            case "order" -> {
                Collections.shuffle(blocks, random);
                reverse(c);
                blocks.forEach(block -> Arrays.stream(block.rows).forEach(this::reverse));
            }
            case "duplicates" -> blocks.addAll(List.copyOf(blocks.subList(0, n / 2)));
            case "idle rows" -> {
                for (double bound : new double[] {0, 1, 1e20, 1e30, Double.POSITIVE_INFINITY}) {
                    double[] row = new double[n + 1];
                    row[random.nextInt(n)] = bound > 1 ? -1 : 0;
                    row[n] = bound;
                    blocks.add(new Block(ConeKind.NONNEGATIVE, new double[][] {row}));
                }
                blocks.add(new Block(ConeKind.ZERO, new double[1][n + 1]));
            }
            default -> throw new IllegalArgumentException(how);
        }
    }

    /** Adds squares that vanish at the planted point, less their constant. */
    RandomProgram withSquares() {
        for (int count = 0; count < n / 2; count++) {
            double[] row = new double[n];
            row[random.nextInt(n)] = random.nextGaussian();
            row[random.nextInt(n)] = random.nextGaussian();
            double planted = dot(row, x);
            value -= 0.5 * planted * planted;
            for (int j = 0; j < n; j++) {
                c[j] -= planted * row[j];
                for (int k = 0; k < n; k++) {
                    p[j][k] += row[j] * row[k];
                }
            }
        }
        return this;
    }

    /** Gives the objective, each variable, each cone and a power cone's sides their own units; returns the variables'. */
    double[] changeUnits(double decades) {
        double money = factor(decades);
        double[] units = new double[n];
        Arrays.setAll(units, j -> factor(decades));
        for (int j = 0; j < n; j++) {
            c[j] *= money * units[j];
            for (int k = 0; k < n; k++) {
                p[j][k] *= money * (units[j] * units[k]);
            }
            for (Block block : blocks) {
                scale(block.rows, j, j + 1, units[j]);
            }
        }
        for (Block block : blocks) {
            double whole = factor(decades);
            scale(block.rows, 0, n + 1, whole);
            if (block.kind == ConeKind.POWER || block.kind == ConeKind.DUAL_POWER) {
                double first = factor(decades) / whole;
                scale(new double[][] {block.rows[0]}, 0, n + 1, first);
                scale(new double[][] {block.rows[2]}, 0, n + 1, Math.pow(first, EXPONENT));
            }
        }
        value *= money;
        return units;
    }

    private static Cones.Builder add(Cones.Builder cones, ConeKind kind, int size) {
        return kind == ConeKind.POWER || kind == ConeKind.DUAL_POWER
                ? cones.add(kind, size, EXPONENT)
                : cones.add(kind, size);
    }

    ConicProgram program() {
        Cones.Builder cones = Cones.builder();
        List<double[]> rows = new ArrayList<>();
        for (Block block : blocks) {
            add(cones, block.kind, block.rows.length);
            rows.addAll(List.of(block.rows));
        }
        double[][] a = rows.stream().map(row -> Arrays.copyOf(row, n)).toArray(double[][]::new);
        double[] b = rows.stream().mapToDouble(row -> row[n]).toArray();
        return ConicProgram.minimize(c, SparseMatrix.of(a), b, cones.build()).withQuadratic(SparseMatrix.of(p));
    }

    private double factor(double decades) {
        return Math.pow(10, decades * (2 * random.nextDouble() - 1));
    }

    private void reverse(double[] row) {
        double[] copy = row.clone();
        for (int j = 0; j < n; j++) {
            row[j] = copy[n - 1 - j];
        }
    }

    private static void scale(double[][] rows, int from, int to, double factor) {
        for (double[] row : rows) {
            for (int j = from; j < to; j++) {
                row[j] *= factor;
            }
        }
    }

    private double dot(double[] row, double[] x) {
        double sum = 0;
        for (int j = 0; j < n; j++) {
            sum += row[j] * x[j];
        }
        return sum;
    }
}
