package org.equicone.newton.strategy;

import java.util.Arrays;
import java.util.Random;
import org.equicone.api.Cones;
import org.equicone.newton.cone.ConeBlocks;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.problem.BoxConstraints;
import org.equicone.newton.problem.Reformulation;
import org.equicone.newton.problem.StandardForm;
import org.jspecify.annotations.Nullable;

/** Starting points at which the functions are defined: the given one, and then seeded ones ever further from it. */
final class Starts {
    private static final int TRIES = 20;

    private final StandardForm standard;
    private final @Nullable BoxConstraints bounds;
    private final double[] given;
    private final Random random = new Random(1);

    Starts(Reformulation reformulation, double[] given) {
        standard = reformulation.standard;
        bounds = standard.isAffine() ? null : reformulation.bounds;
        this.given = withinBounds(given);
    }

    /** The start, projected on the box of a nonlinear F; null if a function is undefined there. */
    double @Nullable [] usable(double[] start) {
        double[] point = withinBounds(start);
        return isDefinedAt(point) ? point : null;
    }

    /** The given start if it will do, else one nearby, else null. */
    double @Nullable [] first() {
        if (isDefinedAt(given)) {
            return given;
        }
        double[] inside = given.clone();
        moveInsideBounds(inside);
        double[] point = usable(inside);
        for (int power = 0; power < 4 && point == null; power++) {
            point = scattered(Math.pow(10, power));
        }
        return point;
    }

    /** A point within a radius of the given one, relative to each entry's size; null if none was in the domain. */
    private double @Nullable [] scattered(double radius) {
        for (int attempt = 0; attempt < TRIES; attempt++) {
            double[] point = new double[given.length];
            for (int j = 0; j < standard.unknowns(); j++) {
                double draw = attempt % 2 == 0 ? 2 * random.nextDouble() - 1 : random.nextDouble();

                point[j] = given[j] + radius * Math.max(1, Math.abs(given[j])) * draw;
            }
            moveInsideBounds(point);
            double[] found = usable(point);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private double[] withinBounds(double[] point) {
        return bounds == null ? point : bounds.projected(point);
    }

    private boolean isDefinedAt(double[] point) {
        if (standard.isAffine()) {
            return true;
        }
        double[] f = new double[standard.unknowns()];
        double[] g = new double[standard.rows()];
        standard.f().evaluate(0, point, f);
        standard.g().evaluate(0, point, g);
        return Vectors.isFinite(f) && Vectors.isFinite(g);
    }

    /** Reflects each variable into its own bounds or cone, where a function is most likely to be defined. */
    private void moveInsideBounds(double[] point) {
        if (!(standard.g() instanceof AffineMapping g)) {
            return;
        }
        Cones cones = standard.cones();
        double[] y = new double[standard.rows()];
        g.evaluate(0, point, y);
        double[] lowest = new double[standard.unknowns()];
        double[] highest = new double[lowest.length];
        Arrays.fill(lowest, Double.NEGATIVE_INFINITY);
        Arrays.fill(highest, Double.POSITIVE_INFINITY);
        for (int block = 0; block < cones.blocks(); block++) {
            int from = cones.start(block);
            int to = cones.start(block + 1);
            int heads = ConeBlocks.nonnegativeEntries(cones.kind(block), to - from);
            double least = Math.sqrt(Vectors.dot(y, y, from + heads, to));
            for (int i = from; i < from + heads; i++) {
                if (g.matrix.length(i) == 1) {
                    int j = g.matrix.column[g.matrix.start[i]];
                    double slope = g.matrix.value[g.matrix.start[i]];
                    double bound = (least - g.constant[i]) / slope;
                    lowest[j] = slope > 0 ? Math.max(lowest[j], bound) : lowest[j];
                    highest[j] = slope < 0 ? Math.min(highest[j], bound) : highest[j];
                }
            }
        }
        for (int j = 0; j < lowest.length; j++) {
            double room = Math.max(0, 0.5 * (highest[j] - lowest[j]));
            if (point[j] <= lowest[j]) {
                point[j] = lowest[j] + Math.min(room, Math.max(1, lowest[j] - point[j]));
            } else if (point[j] >= highest[j]) {
                point[j] = highest[j] - Math.min(room, Math.max(1, point[j] - highest[j]));
            }
        }
    }
}
