package org.equicone.api;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The checked outcome of a solve. A provider's claim becomes a verdict only if it holds on the user's own problem. */
public final class Result {
    private final Status status;
    private final Point point;
    private final Residuals residuals;
    private final double[] functionValue;
    private final OptionalDouble objective;
    private final @Nullable Point certificate;
    private final String solver;
    private final int iterations;
    private final double seconds;

    private Result(Builder claim) {
        point = claim.point;
        residuals = claim.residuals();
        functionValue = claim.problem.functionValue(point);
        status = verdict(claim, residuals);
        objective = claim.problem instanceof ConicProgram program
                ? OptionalDouble.of(program.objective(point.x))
                : OptionalDouble.empty();
        certificate = status == Status.INFEASIBLE || status == Status.UNBOUNDED ? claim.certificate : null;
        solver = claim.solver;
        iterations = claim.iterations;
        seconds = claim.seconds;
    }

    /**
     * {@return a builder, with which a provider makes its claim}
     *
     * @param problem the user's problem
     * @param settings the user's settings
     * @param status the claimed status
     * @param point the best point found, with every part that the problem has
     */
    public static Builder builder(Problem problem, Settings settings, Status status, Point point) {
        return new Builder(problem, settings.tolerance(), Objects.requireNonNull(status), point);
    }

    private static Status verdict(Builder claim, Residuals residuals) {
        Status claimed = claim.status;
        boolean holds;
        if (claimed == Status.SOLVED) {
            holds = residuals.largest() <= claim.tolerance;
        } else if (claimed == Status.INFEASIBLE) {
            holds = claim.certificate != null && claim.problem.isProvedInfeasibleBy(claim.certificate);
        } else if (claimed == Status.UNBOUNDED) {
            holds = claim.certificate != null
                    && claim.problem instanceof ConicProgram program
                    && residuals.primal() <= claim.tolerance
                    && program.isImprovedBy(claim.certificate.x);
        } else {
            holds = claimed != Status.STALLED && claimed != Status.ALMOST_SOLVED;
        }
        if (holds) {
            return claimed;
        }
        return Status.shortOf(claim.tolerance, residuals.largest());
    }

    /** {@return why the solver stopped} */
    public Status status() {
        return status;
    }

    /** {@return whether the status is {@link Status#SOLVED}} */
    public boolean isSolved() {
        return status == Status.SOLVED;
    }

    /** {@return the solution, a feasible point of an unbounded program, or else the best point found} */
    public Point point() {
        return point;
    }

    /** {@return the part x of the {@link #point()}} */
    public double[] x() {
        return point.x();
    }

    /** {@return the part y of the {@link #point()}} */
    public double[] y() {
        return point.y();
    }

    /**
     * {@return F(x) at the point, or H(x, y, η) for a {@link Soccp} in the general form} In a solved
     * {@link VariationalInequality#mcp}, Fⱼ is at least 0 at a lower bound, at most 0 at an upper one, and 0 between
     * them. The array is empty for a {@link ConicProgram}.
     *
     * @since 1.1
     */
    public double[] functionValue() {
        return functionValue.clone();
    }

    /** {@return the residuals at the point, on the user's own problem} */
    public Residuals residuals() {
        return residuals;
    }

    /** {@return a conic program's objective at the point; empty for other problems} */
    public OptionalDouble objective() {
        return objective;
    }

    /**
     * {@return the ray that proves the problem infeasible or unbounded} Parts that play no role are empty.
     *
     * <ul>
     *   <li>Infeasible constraints Ax + b ∈ K: y ∈ K*, Aᵀy = 0 and bᵀy &lt; 0.
     *   <li>An infeasible linear {@link Soccp}: y ∈ K, −Mᵀy ∈ K* and qᵀy &lt; 0.
     *   <li>An affine {@link VariationalInequality} with no multipliers: Ax ∈ K, y ∈ K*, Mᵀx + Aᵀy = 0 and
     *       qᵀx + bᵀy &lt; 0.
     *   <li>An unbounded {@link ConicProgram}: Ax ∈ K, Px = 0, and cᵀx improves the objective.
     * </ul>
     */
    public Optional<Point> certificate() {
        return Optional.ofNullable(certificate);
    }

    /** {@return the id of the provider} */
    public String solver() {
        return solver;
    }

    /** {@return the number of Newton steps, those of restarts and of the search for a certificate included} */
    public int iterations() {
        return iterations;
    }

    /** {@return the time for set-up and solve, in seconds} */
    public double seconds() {
        return seconds;
    }

    /** {@return for people: the worst conditions and what to try next; empty when there is a verdict} */
    public String advice() {
        if (status.isVerdict()) {
            return "";
        }
        return "The worst conditions are " + residuals.worst() + ". " + remedy();
    }

    private String remedy() {
        if (status == Status.ALMOST_SOLVED) {
            return "A looser tolerance would accept this point; rescaling the data may give more digits.";
        } else if (status == Status.ITERATION_LIMIT || status == Status.TIME_LIMIT || status == Status.CANCELLED) {
            return "Allow more steps or time, or start again from this point.";
        } else if (status == Status.EVALUATION_ERROR) {
            return "Give a start at which the functions and their derivatives are finite.";
        }
        return "No solution was found, and no proof that there is none. Check those conditions and any derivatives,"
                + " rescale the data or set the problem's scale, or try another start or solver.";
    }

    @Override
    public String toString() {
        String summary = String.format(
                Locale.ROOT, "%s by %s in %d steps, residual %.1e", status, solver, iterations, residuals.largest());
        return status.isVerdict() ? summary : summary + ". " + advice();
    }

    /** A provider's claim. */
    public static final class Builder {
        private final Problem problem;
        private final double tolerance;
        private final Status status;
        private final Point point;
        private @Nullable Residuals residuals;
        private @Nullable Point certificate;
        private String solver = "";
        private int iterations;
        private double seconds;

        private Builder(Problem problem, double tolerance, Status status, Point point) {
            this.problem = problem;
            this.tolerance = tolerance;
            this.status = status;
            this.point = point;
        }

        /**
         * Gives the proof of an infeasible or unbounded status.
         *
         * @param certificate the ray, as {@link Result#certificate()} describes it
         * @return this builder
         */
        public Builder certificate(Point certificate) {
            this.certificate = certificate;
            return this;
        }

        /**
         * Names the provider.
         *
         * @param solver its id
         * @return this builder
         */
        public Builder solver(String solver) {
            this.solver = solver;
            return this;
        }

        /**
         * Gives the number of steps.
         *
         * @param iterations the steps taken
         * @return this builder
         */
        public Builder iterations(int iterations) {
            this.iterations = iterations;
            return this;
        }

        /**
         * Gives the time.
         *
         * @param seconds the time for set-up and solve
         * @return this builder
         */
        public Builder seconds(double seconds) {
            this.seconds = seconds;
            return this;
        }

        /** {@return the result, in which a verdict that fails its check has become almost solved or stalled} */
        public Result build() {
            return new Result(this);
        }

        /** The point is checked once, however often the claim is built with new counts. */
        private Residuals residuals() {
            if (residuals == null) {
                residuals = problem.check(point);
            }
            return residuals;
        }
    }
}
