package org.equicone.newton.strategy;

import java.util.concurrent.CancellationException;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Session;
import org.equicone.api.Settings;
import org.equicone.api.Status;
import org.equicone.newton.certificate.SolutionVerifier;
import org.equicone.newton.cone.Smoothing;
import org.equicone.newton.kkt.SymbolicCache;
import org.equicone.newton.problem.Reformulation;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.run.Budget;
import org.equicone.newton.run.EngineOptions;
import org.equicone.newton.run.SolveContext;
import org.equicone.newton.scaling.ScaledProblem;
import org.equicone.newton.step.Evaluator;
import org.equicone.newton.step.NewtonSystem;
import org.equicone.sparse.parallel.Workers;
import org.jspecify.annotations.Nullable;

/** Takes each problem through a strategy, and keeps the symbolic analysis and the solution for the next. */
public final class NewtonSession implements Session {
    private final String id;
    private final Smoothing function;
    private final Settings settings;
    private final EngineOptions options;
    private final @Nullable ClassicParameters classic;
    private final SymbolicCache cache;
    private @Nullable Point last;

    /** With the parameters of the published algorithm, that runs in place of the other strategies. */
    public NewtonSession(
            String id,
            Smoothing function,
            Settings settings,
            EngineOptions options,
            @Nullable ClassicParameters classic) {
        this.classic = classic;
        this.id = id;
        this.function = function;
        this.settings = settings;
        this.options = options;
        cache = new SymbolicCache(new Workers(settings.threads()));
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
        SolutionVerifier verifier = new SolutionVerifier(reformulation, settings, id, budget);
        StandardForm standard = reformulation.standard;
        Point point = given != null ? given : last;
        double[] warm = point != null && reformulation.fits(point) ? reformulation.vector(point) : null;
        // A given point also guides the restarts of a nonlinear problem, which may have several solutions.
        Starts starts = new Starts(
                reformulation,
                given == null || (warm != null && standard.isAffine())
                        ? new double[standard.size()]
                        : reformulation.vector(given));
        warm = warm == null ? null : starts.usable(warm);
        double[] found = starts.first();
        double[] cold = found != null ? found : warm;
        if (cold == null) {
            return verifier.result(Status.EVALUATION_ERROR);
        }
        try {
            Runnable checkpoint = budget::checkpoint;
            reformulation.requireConvex(checkpoint);
            cache.cancelledBy(checkpoint);
            if (classic != null) {
                runClassic(classic, verifier, warm != null ? warm : cold, budget);
            } else {
                SolveContext context =
                        new SolveContext(function, options, cache, budget, settings.tolerance(), verifier::residual);
                warm = warm != null ? warm : WarmStart.from(cold, given != null, verifier, context);
                if (standard.kind() == StandardForm.Kind.PROGRAM) {
                    new ProgramStrategy(verifier, context).run(warm, cold);
                } else {
                    new ComplementarityStrategy(verifier, context).run(warm, cold);
                }
            }
        } catch (CancellationException limitMetInFactorization) {
            return verifier.result(Status.CANCELLED);
        }
        Result result = verifier.result(Status.STALLED);
        if (result.isSolved()) {
            last = result.point();
        }
        return result;
    }

    private void runClassic(ClassicParameters parameters, SolutionVerifier verifier, double[] start, Budget budget) {
        ScaledProblem form = ScaledProblem.plain(verifier.reformulation.standard);
        Evaluator evaluator = new Evaluator(form, function);
        new ClassicStrategy(parameters, evaluator, new NewtonSystem(evaluator, cache))
                .run(
                        form.scaled(start),
                        point -> verifier.accepts(form.unscaled(point)),
                        point -> verifier.residual(form.unscaled(point)),
                        budget);
    }
}
