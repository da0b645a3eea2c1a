package org.equicone.newton.presolve;

import java.util.Arrays;
import java.util.List;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.newton.linalg.CsrBuilder;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.problem.StandardForm;
import org.jspecify.annotations.Nullable;

/**
 * Brings the two sides of a cone to one size, which no scaling of the whole cone can do. Sides that differ by many orders
 * round the smaller one away. A boost is a map of the cone onto itself that divides their ratio by some ρ:
 *
 * <pre>
 * rotated:           (u, v, w) → (u/√ρ, v√ρ, w)
 * power, its dual:   (u, v, w) → (u/ρ, v, w/ρ^α)
 * exponential:       (u, v, w) → (u/ρ, v, w − v ln ρ); in its dual, v and w change places
 * </pre>
 */
final class Boost {
    /** A ratio within this factor of one is not worth the risk of a wrong estimate. */
    private static final double NEGLIGIBLE = 900;

    /** Keeps the boosted rows and their squares finite. */
    private static final double LARGEST = 1e60;

    /** Far outside an exponential or a power cone, a point suggests absurd ratios, so one boost goes only this far. */
    private static final double TRUSTED = 1e7;

    private Boost() {}

    /** The boost by a point near the answer, or null if every cone is balanced enough there. */
    static @Nullable PresolvePass at(StandardForm program, double[] point) {
        return by(program, ratiosAt(program, point));
    }

    /** The boost of the squares by what the data suggest, or null if they need none. */
    static @Nullable PresolvePass ofSquares(StandardForm program) {
        List<Square> squares = Square.allOf(program);
        if (squares.isEmpty()) {
            return null;
        }
        double[] sizes = SquareSizes.of(program, squares);
        double[] ratios = new double[program.rows()];
        for (Square square : squares) {
            int row = square.constantRow();
            double growth = sizes[row] / program.affineG().constant[row];
            ratios[Math.min(row, square.boundRow())] =
                    growth > 0 ? Math.pow(growth, row < square.boundRow() ? -2 : 2) : 0;
        }
        return by(program, ratios);
    }

    private static @Nullable PresolvePass by(StandardForm program, double[] ratios) {
        Cones cones = program.cones();
        boolean needed = false;
        for (int i = 0; i < ratios.length; i++) {
            ratios[i] = isBeyond(ratios[i], NEGLIGIBLE) ? within(LARGEST, ratios[i]) : 1;
            needed |= ratios[i] != 1;
        }
        if (!needed) {
            return null;
        }
        CsrMatrix transform = transform(cones, ratios);
        Arrays.setAll(ratios, i -> 1 / ratios[i]);
        return new RowMixingPass(program, transform, transform(cones, ratios).transposed(), cones);
    }

    /** Whether a ratio is known, and further from one than a factor. */
    static boolean isBeyond(double ratio, double factor) {
        return ratio > factor || (ratio > 0 && ratio < 1 / factor);
    }

    /**
     * The ratio of each cone's sides at a point, at the cone's first row; not positive where there is none. A point outside
     * the cone has too small a side, which must grow until the cone holds w. A side that is constant cannot.
     */
    static double[] ratiosAt(StandardForm program, double[] point) {
        Cones cones = program.cones();
        CsrMatrix a = program.affineG().matrix;
        double[] y = new double[program.rows()];
        program.g().evaluate(0, point, y);
        double[] ratios = new double[y.length];
        for (int block = 0; block < cones.blocks(); block++) {
            ConeKind kind = cones.kind(block);
            int u = cones.start(block);
            if (kind == ConeKind.EXPONENTIAL) {
                ratios[u] = exponentialRatio(y[u], y[u + 1], y[u + 2], a.length(u + 1) == 0);
            } else if (kind == ConeKind.DUAL_EXPONENTIAL) {
                ratios[u] = exponentialRatio(Math.E * y[u], -y[u + 2], -y[u + 1], a.length(u + 2) == 0);
            } else if (kind == ConeKind.ROTATED || kind == ConeKind.POWER || kind == ConeKind.DUAL_POWER) {
                boolean rotated = kind == ConeKind.ROTATED;
                double alpha = rotated ? 0.5 : cones.exponent(block);
                double w = Math.sqrt((rotated ? 0.5 : 1) * Vectors.dot(y, y, u + 2, cones.start(block + 1)));
                boolean firstIsKnown = a.length(u + 1) > 0 && (a.length(u) == 0 || y[u] > y[u + 1]);
                double known = y[firstIsKnown ? u : u + 1];
                double needed = Math.pow(w / known, 1 / (firstIsKnown ? 1 - alpha : alpha));
                double ratio = known > 0 ? Math.max(y[firstIsKnown ? u + 1 : u] / known, needed) : 0;
                ratios[u] = firstIsKnown && ratio > 0 ? 1 / ratio : ratio;
            }
            if (kind != ConeKind.ROTATED && cones.size(block) > 0) {
                ratios[u] = within(TRUSTED, ratios[u]);
            }
        }
        return ratios;
    }

    private static double exponentialRatio(double u, double v, double w, boolean vIsConstant) {
        return v <= 0 ? 0 : vIsConstant ? Math.max(u / v, Math.exp(Math.max(w / v, -100))) : u / v;
    }

    private static double within(double factor, double ratio) {
        return ratio > 0 ? Math.max(1 / factor, Math.min(factor, ratio)) : 0;
    }

    private static CsrMatrix transform(Cones cones, double[] ratios) {
        CsrBuilder rows = new CsrBuilder(ratios.length, ratios.length, 2 * ratios.length);
        for (int block = 0; block < cones.blocks(); block++) {
            ConeKind kind = cones.kind(block);
            int u = cones.start(block);
            double ratio = cones.size(block) > 0 ? ratios[u] : 1;
            int next = u;
            if (ratio != 1 && kind == ConeKind.ROTATED) {
                rows.add(next++, 1 / Math.sqrt(ratio)).endRow();
                rows.add(next++, Math.sqrt(ratio)).endRow();
            } else if (ratio != 1) {
                double shift = -Math.log(ratio);
                boolean power = kind == ConeKind.POWER || kind == ConeKind.DUAL_POWER;
                rows.add(u, 1 / ratio).endRow();
                rows.add(u + 1, 1)
                        .add(u + 2, kind == ConeKind.DUAL_EXPONENTIAL ? shift : 0)
                        .endRow();
                rows.add(u + 1, kind == ConeKind.EXPONENTIAL ? shift : 0)
                        .add(u + 2, power ? Math.pow(ratio, -cones.exponent(block)) : 1)
                        .endRow();
                next += 3;
            }
            while (next < cones.start(block + 1)) {
                rows.add(next++, 1).endRow();
            }
        }
        return rows.build();
    }
}
