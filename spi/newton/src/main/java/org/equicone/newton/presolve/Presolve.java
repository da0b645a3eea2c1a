package org.equicone.newton.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equicone.api.ConeKind;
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

    public Presolve(StandardForm original, boolean enabled) {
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
        apply(Rotation.of(reduced));
        apply(EpigraphPass.of(reduced));
        boost(Boost.ofSquares(reduced));
    }

    /** Another presolve's passes, and then a boost of each cone whose sides are far apart at a point of its program. */
    public Presolve(Presolve earlier, double[] point) {
        unknowns = earlier.unknowns;
        passes.addAll(earlier.passes);
        reduced = earlier.reduced;
        offset = earlier.offset;
        boosted = earlier.boosted;
        boost(Boost.at(reduced, point));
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

    /** Whether any cone has been boosted. */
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

    /** Whether the sides of some exponential or power cone, at a reduced point, are far apart. */
    public boolean hasLopsidedCone(double[] point) {
        double[] ratios = Boost.ratiosAt(reduced, point);
        for (int block = 0; block < reduced.cones().blocks(); block++) {
            if (reduced.cones().kind(block) != ConeKind.ROTATED
                    && Boost.isBeyond(ratios[reduced.cones().start(block)], OUTGROWN)) {
                return true;
            }
        }
        return false;
    }

    private void boost(@Nullable PresolvePass pass) {
        boosted |= pass != null;
        apply(pass);
    }

    private void apply(@Nullable PresolvePass pass) {
        if (pass != null) {
            passes.add(pass);
            reduced = pass.reduced();
            offset += pass.offset();
        }
    }
}
