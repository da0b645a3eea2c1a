package org.equicone.newton.strategy;

import java.util.List;
import java.util.Objects;
import org.equicone.newton.certificate.SolutionVerifier;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.run.NewtonRun;
import org.equicone.newton.run.RunPlan;
import org.equicone.newton.run.SolveContext;
import org.equicone.newton.scaling.ScalingMethod;
import org.jspecify.annotations.Nullable;

/**
 * The default strategy for conic programs: one run along the central path, a search for a certificate if that fails, and
 * restarts if there is none. A program has one path, so its restarts differ only in how it is scaled and followed.
 */
final class ProgramStrategy {
    /** The check is worth its cost once the scaled error is within this many tolerances. */
    private static final double NEAR = 3;

    private final StandardForm program;
    private final SolveContext context;
    private final PathDriver path;
    private @Nullable NewtonRun coldRun;

    ProgramStrategy(SolutionVerifier verifier, SolveContext context) {
        this.context = context;
        program = verifier.reformulation.standard;
        path = new PathDriver(verifier, context, NEAR * context.tolerance(), true);
    }

    /** Works until the verifier has a verdict, the budget is spent, or nothing is left to try. */
    void run(double @Nullable [] warm, double[] cold) {
        Stage.runInTurn(stages(warm, cold));
    }

    private List<Stage> stages(double @Nullable [] warm, double[] cold) {
        boolean restarts = context.options().restarts();
        return List.of(
                new Stage("", () -> warm != null, name -> path.follow(Objects.requireNonNull(warm), RunPlan.WARM)),
                new Stage(warm == null ? "" : "cold start", () -> true, name -> followCold(cold, name)),
                new Stage(
                        "scale of the largest bound",
                        () -> restarts && coldRun().hasLooseBounds(),
                        name -> path.followAtLargestBound(cold, name)),
                new Stage(
                        "certificate search",
                        () -> coldRun().bestError() > PathDriver.PROMISING,
                        name -> searchForCertificate()),
                new Stage(
                        "rebalanced",
                        () -> restarts && !coldRun().isPolyhedral(),
                        name -> path.follow(path.rebalanced(coldRun()))),
                new Stage("least-squares scaling", () -> restarts, this::followInLeastSquaresScaling),
                new Stage("certificate search", () -> true, name -> searchForCertificate()));
    }

    private Outcome followCold(double[] start, String name) {
        Outcome outcome = path.follow(start, RunPlan.FIRST.named(name));
        coldRun = path.lastRun();
        return outcome;
    }

    /** The later stages decide by this run whether they apply. */
    private NewtonRun coldRun() {
        return Objects.requireNonNull(coldRun);
    }

    private Outcome searchForCertificate() {
        return path.searchForCertificate(coldRun().bestPoint());
    }

    /** For a bad scaling that builds up along a chain of rows. As the last resort, it also does without presolve. */
    private Outcome followInLeastSquaresScaling(String name) {
        RunPlan plan = RunPlan.PATIENT.withScaling(ScalingMethod.CURTIS_REID).named(name);
        return path.follow(new NewtonRun(program, new double[program.size()], plan, context.withoutPresolve()));
    }
}
