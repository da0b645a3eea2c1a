package org.equicone.fclib;

import java.util.Locale;
import org.equicone.api.Status;
import org.equicone.search.SolveSeries;

/** The checked outcome of a {@link FrictionProblem}: a solution, or else the best reactions that were found. */
public final class FrictionResult {
    private final Status status;
    private final Motion motion;
    private final String solver;
    private final int iterations;
    private final double seconds;
    private final String advice;

    FrictionResult(Status status, Motion motion, SolveSeries series, String advice) {
        this.status = status;
        this.motion = motion;
        solver = series.solverId();
        iterations = series.steps();
        seconds = series.seconds();
        this.advice = advice;
    }

    /** {@return why the solve stopped; never infeasible or unbounded, as friction has no certificates} */
    public Status status() {
        return status;
    }

    /** {@return whether the {@link #error()} is within the tolerance} */
    public boolean isSolved() {
        return status == Status.SOLVED;
    }

    /** {@return the reactions r} */
    public double[] reactions() {
        return motion.r.clone();
    }

    /** {@return the velocities u at the contacts, computed from the reactions} */
    public double[] velocities() {
        return motion.u.clone();
    }

    /** {@return the velocities v of a global problem's bodies; empty for a local problem} */
    public double[] globalVelocities() {
        return motion.v.clone();
    }

    /** {@return ‖r − Proj<sub>K</sub>(r − û)‖ / ‖q‖, in Euclidean norms; 0 if q = 0, where r = 0 is a solution} */
    public double error() {
        return motion.error;
    }

    /** {@return the id of the provider} */
    public String solver() {
        return solver;
    }

    /** {@return the number of Newton steps in all stages of the solve} */
    public int iterations() {
        return iterations;
    }

    /** {@return the time for set-up and solve, in seconds} */
    public double seconds() {
        return seconds;
    }

    /** {@return for people: the worst contact and what to try next; empty when solved} */
    public String advice() {
        return advice;
    }

    @Override
    public String toString() {
        String summary =
                String.format(Locale.ROOT, "%s by %s in %d steps, error %.1e", status, solver, iterations, error());
        return isSolved() ? summary : summary + ". " + advice;
    }
}
