package org.equicone.newton.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.problem.StandardForm;
import org.jspecify.annotations.Nullable;

/** The passes that reduce a conic program, in their order. Other problems are left as they are. */
public final class Presolve {
    private static final int MOST_ROUNDS = 6;

    /** A round of substitution copies the matrix, so another follows only if this share of the rows went. */
    private static final double WORTHWHILE = 0.02;

    /** The size to which a ray is blown up for postsolve. */
    private static final double HUGE = 1e100;

    /** At this ratio of a square's argument to its constant, the cone's two sides differ by half of all digits. */
    private static final double OUTGROWN = 3e3;

    private final int unknowns;
    private final List<PresolvePass> passes = new ArrayList<>();
    private StandardForm reduced;
    private double offset;
    private boolean boosted;

    /** The guide is a point near the answer, by which rotated cones are boosted; it may be empty. */
    public Presolve(StandardForm original, boolean enabled, double[] guide) {
        reduced = original;
        unknowns = original.unknowns();
        if (!enabled || original.kind() != StandardForm.Kind.PROGRAM) {
            return;
        }
        apply(new SubstitutionPass(reduced));
        for (int round = 0, before = original.rows(); round < MOST_ROUNDS; round++) {
            RowStatusPass status = RowStatusPass.of(reduced);
            int rows = reduced.rows();
            if (status == null && before - rows <= WORTHWHILE * before) {
                break;
            }
            apply(status);
            apply(new SubstitutionPass(reduced));
            if (rows - reduced.rows() <= WORTHWHILE * rows) {
                break;
            }
            before = rows;
        }
        apply(RotationPass.of(reduced));
        apply(EpigraphPass.of(reduced));
        BoostPass boost = BoostPass.of(reduced, guide.length == 0 ? guide : reduce(guide));
        boosted = boost != null;
        apply(boost);
    }

    public StandardForm reduced() {
        return reduced;
    }

    /** The reduced objective plus this is the original one. */
    public double offset() {
        return offset;
    }

    /** The reduced point (z, x) of an original one. */
    public double[] reduce(double[] point) {
        double[] current = point;
        for (PresolvePass pass : passes) {
            current = pass.reduce(current);
        }
        return current;
    }

    /** The original point of a reduced one. */
    public double[] postsolve(double[] point) {
        double[] current = point;
        for (int k = passes.size() - 1; k >= 0; k--) {
            current = passes.get(k).postsolve(current);
        }
        return current;
    }

    /** The multipliers of the original rows for a Farkas ray (0, x) of the reduced program. */
    public double[] postsolveRay(double[] ray) {
        // Postsolve adds the costs to the multipliers; beside a huge ray they vanish, and what they leave is cleared.
        double[] huge = new double[ray.length];
        Vectors.scale(HUGE / Vectors.normInf(ray), ray, huge);
        double[] point = postsolve(huge);
        double[] x = Arrays.copyOfRange(point, unknowns, point.length);
        Arrays.setAll(x, i -> Math.abs(x[i]) < Math.sqrt(HUGE) ? 0 : x[i] / HUGE);
        return x;
    }

    /** Whether any rotated cone has been boosted. */
    public boolean hasBoosted() {
        return boosted;
    }

    /** Whether some square's argument, at a reduced point, is far beyond the constant that it was boosted with. */
    public boolean hasOutgrownSquare(double[] point) {
        AffineMapping g = reduced.affineG();
        for (Square square : Square.allOf(reduced)) {
            for (int i = square.from(); i < square.to(); i++) {
                if (Math.abs(g.matrix.dot(i, point) + g.constant[i]) > OUTGROWN * g.constant[square.constantRow()]) {
                    return true;
                }
            }
        }
        return false;
    }

    private void apply(@Nullable PresolvePass pass) {
        if (pass != null) {
            passes.add(pass);
            reduced = pass.reduced();
            offset += pass.offset();
        }
    }
}
