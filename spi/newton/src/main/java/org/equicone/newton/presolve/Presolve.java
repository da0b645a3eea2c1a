package org.equicone.newton.presolve;

import java.util.ArrayList;
import java.util.List;
import org.equicone.newton.problem.StandardForm;
import org.jspecify.annotations.Nullable;

/** The passes that reduce a conic program, in their order. Other problems are left as they are. */
public final class Presolve {
    private static final int MOST_ROUNDS = 6;

    /** A round of substitution copies the matrix, so another follows only if this share of the rows went. */
    private static final double WORTHWHILE = 0.02;

    private final List<PresolvePass> passes = new ArrayList<>();
    private StandardForm reduced;
    private double offset;

    /** The guide is a point near the answer, by which rotated cones are balanced; it may be empty. */
    public Presolve(StandardForm original, boolean enabled, double[] guide) {
        reduced = original;
        if (!enabled || original.kind() != StandardForm.Kind.PROGRAM) {
            return;
        }
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int rows = reduced.rows();
            apply(new SubstitutionPass(reduced));
            if (rows - reduced.rows() <= WORTHWHILE * rows) {
                break;
            }
        }
        apply(RotationPass.of(reduced));
        apply(EpigraphPass.of(reduced));
        apply(BoostPass.of(reduced, guide.length == 0 ? guide : reduce(guide)));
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
    public double[] restore(double[] point) {
        double[] current = point;
        for (int k = passes.size() - 1; k >= 0; k--) {
            current = passes.get(k).restore(current);
        }
        return current;
    }

    private void apply(@Nullable PresolvePass pass) {
        if (pass != null) {
            passes.add(pass);
            reduced = pass.reduced();
            offset += pass.offset();
        }
    }
}
