package org.equicone.newton.certificate;

import org.equicone.newton.run.NewtonRun;
import org.equicone.newton.run.RayEstimate;
import org.equicone.newton.run.SolveContext;

/**
 * Watches one run on a conic program for signs that it has no solution. The multipliers of an infeasible program usually
 * grow along a Farkas ray within a few steps, and then only need to be made exact. Where that fails, or the point
 * diverges, a brief search follows.
 */
public final class RayWatch {
    /** A ray is tried once it rules out all z within this many times the size of the current one. */
    private static final double FIRST_RADIUS = 5;

    /** After a failure, the next ray must exclude this many times the radius. */
    private static final double FURTHER = 30;

    private final InfeasibilityDetector detector;
    private final SolutionVerifier verifier;
    private double leastRadius = FIRST_RADIUS;
    private boolean searched;

    public RayWatch(SolutionVerifier verifier, SolveContext context) {
        this.verifier = verifier;
        detector = new InfeasibilityDetector(verifier, context.forSubproblem());
    }

    /** Looks at the run's latest step, and says whether the verifier now has a verdict. */
    public boolean findsVerdict(NewtonRun run) {
        RayEstimate estimate = run.rayEstimate();
        boolean promising = estimate != null && estimate.excludedRadius() > leastRadius;
        if (!promising && (searched || !run.diverges())) {
            return false;
        }
        // The best point is what an infeasible result shows.
        if (verifier.accepts(run.bestPoint())) {
            return true;
        }
        if (estimate != null && promising) {
            leastRadius = FURTHER * estimate.excludedRadius();
            if (detector.confirms(run.postsolveRay(estimate))) {
                return true;
            }
        }
        if (searched || !(run.diverges() || run.isJammed())) {
            return false;
        }
        searched = true;
        return detector.findBriefly();
    }
}
