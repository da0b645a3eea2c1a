package org.equicone.fclib;

import java.util.Arrays;
import java.util.Optional;
import org.equicone.api.Cones;
import org.equicone.api.Point;
import org.equicone.api.Result;
import org.equicone.api.Soccp;
import org.equicone.api.Solver;
import org.equicone.api.SparseMatrix;
import org.equicone.api.Status;
import org.jspecify.annotations.Nullable;

/**
 * One solve of a friction problem. The solver stops on the largest error of the scaled problem, which only estimates
 * the error that counts; so the {@link Judge} measures each answer, and the solver goes on from it if that falls short.
 */
final class CoulombSolve {
    /** The first aim, in tolerances: the scaled data have entries near 1, and few errors are near the largest one. */
    private static final double FIRST_AIM = 3;

    /** How much further than the miss demands the next stage aims. */
    private static final double MARGIN = 0.3;

    /** A scaled residual that rounding leaves no room to improve. */
    private static final double FINEST = 1e-15;

    private final Budget budget;
    private final Mass mass;
    private final Judge judge;
    private final Scaling scaling;
    private final Soccp problem;

    private CoulombSolve(Contacts contacts, Dynamics dynamics, Budget budget, Mass mass, Judge judge) {
        this.budget = budget;
        this.mass = mass;
        this.judge = judge;
        scaling = new Scaling(contacts, dynamics, judge.q);
        problem = new ScaledProblem(scaling, dynamics, mass.scales, judge.q).problem();
    }

    static FrictionResult run(Contacts contacts, Dynamics dynamics, Solver solver, double[] guess) {
        Budget budget = new Budget(solver);
        Mass mass = new Mass(dynamics.m, solver);
        Optional<double[]> freeMotion = mass.solve(dynamics.f);
        if (freeMotion.isEmpty()) {
            return withoutMotion(dynamics, budget);
        }
        Judge judge = new Judge(contacts, dynamics, mass, freeMotion.get(), budget.tolerance());
        boolean warm = Vectors.norm(guess) > 0;
        if (!judge.isMet()) {
            CoulombSolve solve = new CoulombSolve(contacts, dynamics, budget, mass, judge);
            solve.converge(warm ? solve.start(dynamics, guess) : null);
        }
        // The guess comes last: with light bodies, reactions that are far too large still have a small error.
        if (warm && !judge.isMet()) {
            judge.consider(guess);
        }
        if (judge.isMet()) {
            return result(Status.SOLVED, judge.best(), budget, "");
        }
        Status status = budget.exhausted().orElse(Status.shortOf(budget.tolerance(), judge.best().error));
        return result(status, judge.best(), budget, judge.worstContact() + " " + remedy(status));
    }

    private void converge(@Nullable Point start) {
        Point from = start;
        double aim = FIRST_AIM * budget.tolerance();
        while (true) {
            Result result = budget.solve(problem, from, aim);
            double error = judge.consider(scaling.reactions(result.x()));
            double residual = result.residuals().largest();
            if (judge.isMet() || !result.isSolved() || residual <= FINEST || !Double.isFinite(error)) {
                return;
            }
            aim = Math.max(FINEST, MARGIN * residual * budget.tolerance() / error);
            from = result.point();
        }
    }

    /** A start with both x and y, which the solver takes to be near the solution; none if the guess overflows. */
    private @Nullable Point start(Dynamics dynamics, double[] guess) {
        return mass.solve(dynamics.h.times(guess))
                .map(change -> scaling.unknowns(guess, change, mass.scales))
                .flatMap(z -> Optional.of(problem.function().apply(z))
                        .filter(y -> Arrays.stream(y).allMatch(Double::isFinite))
                        .map(y -> Point.of(z, y)))
                .orElse(null);
    }

    private static FrictionResult withoutMotion(Dynamics dynamics, Budget budget) {
        double[] none = new double[dynamics.offset.length];
        Motion rest = new Motion(none, dynamics.offset, new double[dynamics.f.length], Double.POSITIVE_INFINITY);
        return Thread.currentThread().isInterrupted()
                ? result(Status.CANCELLED, rest, budget, remedy(Status.CANCELLED))
                : result(Status.STALLED, rest, budget, "Mv = f could not be solved: M is singular, or nearly so.");
    }

    private static FrictionResult result(Status status, Motion motion, Budget budget, String advice) {
        if (budget.solverId().isEmpty()) {
            // Only a result names the provider, so a problem that needed no solve gives it an empty one.
            budget.solve(Soccp.linear(SparseMatrix.identity(0), new double[0], Cones.free(0)), null, 1);
        }
        return new FrictionResult(status, motion, budget, advice);
    }

    private static String remedy(Status status) {
        if (status == Status.ALMOST_SOLVED) {
            return "A looser tolerance would accept these reactions.";
        } else if (status == Status.STALLED) {
            return "With friction a solution need not exist: look for bodies that are jammed or overlap, or try another"
                    + " solver.";
        }
        return "Allow more steps or time, or start again from these reactions.";
    }
}
