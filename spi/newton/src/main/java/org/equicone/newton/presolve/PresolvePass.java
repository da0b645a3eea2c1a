package org.equicone.newton.presolve;

import org.equicone.newton.problem.StandardForm;

/** One reduction of a conic program. To add one, implement this and call it from {@link Presolve}. */
interface PresolvePass {
    /** The program after the pass. */
    StandardForm reduced();

    /** The constant that the objective lost: the reduced objective plus this is the original one. */
    default double offset() {
        return 0;
    }

    /** The point (z, x) of the reduced program that stands for a point of the original. */
    double[] reduce(double[] point);

    /**
     * The original program's point, which is optimal in z and x if the reduced one is. It is also given Farkas rays (0, x),
     * scaled so that the costs vanish beside them; see {@link Presolve#postsolveRay}.
     */
    double[] postsolve(double[] point);
}
