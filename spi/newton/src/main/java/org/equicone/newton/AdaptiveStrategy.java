package org.equicone.newton;

import java.util.List;
import org.equicone.newton.Inequality.Kind;

/** The default strategy: an attempt, a search for a certificate if that fails, and restarts if there is none. */
final class AdaptiveStrategy {
    /** The check is worth its cost once the scaled error is within this many tolerances. */
    private static final double NEAR_FOR_PROGRAMS = 3;

    /** For other problems this is also required, or tiny data would pass the check at any point. */
    private static final double NEAR = 300;

    /** A program has one path, so its restarts differ in where they join it and in how it is written. */
    private static final List<Plan> PROGRAM_RESTARTS =
            List.of(new Plan(100, 1, true, false, 40), new Plan(1e4, 1, true, true, 40), new Plan(1, 5, true, false, 60));

    private static final List<Plan> OPERATOR_RESTARTS =
            List.of(new Plan(1, 5, true, false, 25), new Plan(30, 5, true, false, 25), new Plan(0.03, 10, true, false, 25));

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
        near = referee.tolerance() * (inequality.kind() == Kind.PROGRAM ? NEAR_FOR_PROGRAMS : NEAR);
    }

    /** Works until the referee has a verdict, the budget is spent, or nothing is left to try. */
    void run(Starts starts, double[] start, boolean warm) {
        if (warm && settles(start, Plan.WARM, false)) {
            return;
        }
        boolean program = inequality.kind() == Kind.PROGRAM;
        double[] cold = warm && inequality.isAffine() ? new double[start.length] : start;
        if (settles(cold, Plan.COLD, true)) {
            return;
        }
        for (Plan plan : program ? PROGRAM_RESTARTS : OPERATOR_RESTARTS) {
            if (settles(cold, plan, false)) {
                return;
            }
        }
        for (int k = 0; k < SCATTERED_RESTARTS && !program; k++) {
            double[] point = starts.scattered(Math.pow(4, k % 4));
            if (point != null && settles(point, OPERATOR_RESTARTS.get(0), false)) {
                return;
            }
        }
    }

    /** Makes one attempt, and says whether the solve is over. */
    private boolean settles(double[] start, Plan plan, boolean maySearch) {
        Attempt attempt = new Attempt(inequality, start, plan, context);
        do {
            if (attempt.error() <= near && referee.accepts(attempt.point())) {
                return true;
            }
            if (maySearch && !searched && attempt.diverges() && findsCertificate(attempt)) {
                return true;
            }
        } while (attempt.advance());
        return referee.accepts(attempt.bestPoint())
                || referee.accepts(attempt.point())
                || context.budget().exhausted() != null
                || (maySearch && !searched && findsCertificate(attempt));
    }

    private boolean findsCertificate(Attempt attempt) {
        searched = true;
        return referee.accepts(attempt.bestPoint()) || new Certificates(referee, context.aside()).find();
    }
}
