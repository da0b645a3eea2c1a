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
        Point point = given == null && last != null && reformulation.fits(last) ? last : given;
        double[] vector = point == null ? new double[reformulation.inequality.size()] : reformulation.vector(point);
        Starts starts = new Starts(reformulation.inequality, vector);
        double[] start = starts.first();
        if (start == null) {
            return referee.result(Status.EVALUATION_ERROR);
        }
        try {
            if (classic) {
                runClassic(referee, start, budget);
            } else {
                boolean warm = point != null && reformulation.fits(point);
                new AdaptiveStrategy(referee, new Context(function, analyses, budget, settings.tolerance()))
                        .run(starts, start, warm);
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
