package org.equicone.newton;

import static org.equicone.newton.Plan.Trait.ANCHORED;
import static org.equicone.newton.Plan.Trait.CORRECTED;
import static org.equicone.newton.Plan.Trait.GEOMETRIC;
import static org.equicone.newton.Plan.Trait.PRESOLVED;

import java.util.List;
import org.equicone.newton.Inequality.Kind;
import org.jspecify.annotations.Nullable;

/** The default strategy: an attempt, a search for a certificate if that fails, and restarts if there is none. */
final class AdaptiveStrategy {
    /** The check is worth its cost once the scaled error is within this many tolerances. */
    private static final double NEAR_FOR_PROGRAMS = 3;

    /** For other problems this is also required, or tiny data would pass the check at any point. */
    private static final double NEAR = 300;

    /** After an attempt with a smaller scaled error, a restart is likelier to help than a search for a ray. */
    private static final double PROMISING = 1e-4;

    private static final List<Plan> PROGRAM_RESTARTS = List.of(
            Plan.CAREFUL,
            Plan.of(1, 1, 40, CORRECTED, GEOMETRIC),
            Plan.of(100, 1, 40, CORRECTED),
            Plan.of(1e4, 1, 40, CORRECTED, GEOMETRIC, PRESOLVED),
            Plan.of(1, 5, 60, CORRECTED));

    private static final List<Plan> OPERATOR_RESTARTS =
            List.of(Plan.of(1, 5, 25, CORRECTED), Plan.of(30, 5, 25, CORRECTED), Plan.of(0.03, 10, 25, CORRECTED));

    /** An affine problem's solution may lie at a bound that looked loose; a large t joins the path out there. */
    private static final List<Plan> FAR_RESTARTS =
            List.of(Plan.of(1e4, 1, 25, CORRECTED), Plan.of(1e8, 1, 25, CORRECTED));

    /** A nonlinear F may be flat: these give it a slope, or forbid any step that trades its error for a fall in t. */
    private static final List<Plan> FLAT_RESTARTS = List.of(Plan.of(1, 1, 40, ANCHORED), Plan.of(1e-3, 1, 25));

    private static final int SCATTERED_RESTARTS = 12;

    private final Inequality inequality;
    private final Referee referee;
    private final Context context;
    private final double near;
    private boolean searched;

    AdaptiveStrategy(Referee referee, Context context) {
        this.referee = referee;
        this.context = context;
        inequality = referee.reformulation.inequality;
        near = context.tolerance() * (inequality.kind() == Kind.PROGRAM ? NEAR_FOR_PROGRAMS : NEAR);
    }

    /** Works until the referee has a verdict, the budget is spent, or nothing is left to try. */
    void run(Starts starts, double @Nullable [] warm, double[] cold) {
        if (warm != null && settles(attempt(warm, Plan.WARM))) {
            return;
        }
        Attempt first = attempt(cold, Plan.COLD);
        if (settles(first)
                || (first.hasLooseBounds() && settlesWide(cold))
                || (first.bestError() > PROMISING && findsCertificate(first))) {
            return;
        }
        if (!(inequality.kind() == Kind.PROGRAM ? restartsProgram(first) : restartsOperator(starts, cold))) {
            findsCertificate(first);
        }
    }

    /** Supposes that a loose bound binds. That loses the digits of the small unknowns, which a warm start then finds. */
    private boolean settlesWide(double[] start) {
        Attempt wide = attempt(start, Plan.WIDE);
        return settles(wide) || (wide.bestError() < PROMISING && settles(attempt(wide.bestPoint(), Plan.WARM)));
    }

    /** A program has one path, so its restarts differ in where they join it and in how it is written. */
    private boolean restartsProgram(Attempt first) {
        double[] zero = new double[inequality.size()];
        double[] guide = first.bestPoint();
        for (Plan plan : PROGRAM_RESTARTS) {
            Attempt attempt = new Attempt(inequality, zero, guide, plan, context);
            if (settles(attempt)) {
                return true;
            }
            guide = attempt.bestError() < PROMISING ? attempt.bestPoint() : new double[0];
        }
        return false;
    }

    private boolean restartsOperator(Starts starts, double[] start) {
        boolean plain = inequality.kind() == Kind.OPERATOR && !inequality.f().isSmoothed();
        List<Plan> special = inequality.isAffine() ? FAR_RESTARTS : plain ? FLAT_RESTARTS : List.of();
        if (anySettles(special, start) || anySettles(OPERATOR_RESTARTS, start)) {
            return true;
        }
        for (int k = 0; k < SCATTERED_RESTARTS; k++) {
            double[] point = starts.scattered(1 << (2 * (k % 4)));
            if (point != null && settles(attempt(point, OPERATOR_RESTARTS.get(0)))) {
                return true;
            }
        }
        return false;
    }

    private boolean anySettles(List<Plan> plans, double[] start) {
        for (Plan plan : plans) {
            if (settles(attempt(start, plan))) {
                return true;
            }
        }
        return false;
    }

    private Attempt attempt(double[] start, Plan plan) {
        return new Attempt(inequality, start, new double[0], plan, context);
    }

    /** Runs an attempt to its end, and says whether the solve is over. */
    private boolean settles(Attempt attempt) {
        do {
            if (attempt.error() <= near && referee.accepts(attempt.point())) {
                return true;
            }
            if (!searched && attempt.diverges() && findsCertificate(attempt)) {
                return true;
            }
        } while (attempt.advance());
        return referee.accepts(attempt.bestPoint())
                || referee.accepts(attempt.point())
                || context.budget().exhausted() != null;
    }

    /** Searches once in a solve. The attempt's best point is what an infeasible result shows. */
    private boolean findsCertificate(Attempt attempt) {
        if (searched) {
            return false;
        }
        searched = true;
        return referee.accepts(attempt.bestPoint()) || new Certificates(referee, context.aside()).find();
    }
}
