package org.equicone.newton;

import java.util.concurrent.CancellationException;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Session;
import org.equicone.api.Settings;
import org.equicone.api.Status;
import org.jspecify.annotations.Nullable;

/** Takes each problem through a strategy, and keeps the symbolic analysis and the solution for the next. */
final class NewtonSession implements Session {
    private final String id;
    private final SmoothingFunction function;
    private final Settings settings;
    private final boolean classic;
    private final Analyses analyses;
    private @Nullable Point last;

    NewtonSession(String id, SmoothingFunction function, Settings settings, boolean classic) {
        this.id = id;
        this.function = function;
        this.settings = settings;
        this.classic = classic;
        analyses = new Analyses(settings.threads());
    }

    @Override
    public Result solve(Problem problem) {
        return run(problem, null);
    }

    @Override
    public Result solve(Problem problem, Point start) {
        return run(problem, start);
    }

    private Result run(Problem problem, @Nullable Point given) {
        Budget budget = new Budget(settings);
        Reformulation reformulation = new Reformulation(problem);
        Referee referee = new Referee(reformulation, settings, id, budget);
        Inequality inequality = reformulation.inequality;
        Point point = given != null ? given : last;
        double[] warm = point != null && reformulation.fits(point) ? reformulation.vector(point) : null;
        // A given point also guides the restarts of a nonlinear problem, which may have several solutions.
        Starts starts = new Starts(
                inequality,
                given == null || (warm != null && inequality.isAffine())
                        ? new double[inequality.size()]
                        : reformulation.vector(given));
        warm = warm != null && starts.isDefinedAt(warm) ? warm : null;
        double[] found = starts.first();
        double[] cold = found != null ? found : warm;
        if (cold == null) {
            return referee.result(Status.EVALUATION_ERROR);
        }
        try {
            if (classic) {
                runClassic(referee, warm != null ? warm : cold, budget);
            } else {
                new AdaptiveStrategy(referee, new Context(function, analyses, budget, settings.tolerance()))
                        .run(starts, warm, cold);
            }
        } catch (CancellationException interruptedInFactorization) {
            return referee.result(Status.CANCELLED);
        }
        Result result = referee.result(Status.STALLED);
        if (result.isSolved()) {
            last = result.point();
        }
        return result;
    }

    private void runClassic(Referee referee, double[] start, Budget budget) {
        ScaledForm form = ScaledForm.plain(referee.reformulation.inequality);
        Evaluator evaluator = new Evaluator(form, function);
        new ClassicStrategy(evaluator, new NewtonSystem(evaluator, analyses))
                .run(form.scaled(start), point -> referee.accepts(form.unscaled(point)), budget);
    }
}
