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
import org.equicone.api.cone.DenseVectors;
import org.equicone.fclib.mass.MassMatrix;
import org.jspecify.annotations.Nullable;

/**
 * One solve of a friction problem. The solver stops on the largest residual of the scaled problem, which only estimates
 * the error on the user's problem. So the {@link ReactionCheck} measures each answer, and there is one kind of retry,
 * "tighter tolerance": if the solver succeeded but the error is too large, it goes on from its answer.
 */
final class CoulombSolve {
    private static final String RETRY = "tighter tolerance";

    /** The solver's first tolerance, as a multiple of the user's. Its largest residual mostly overstates the error. */
    private static final double FIRST_AIM = 3;

    /** A retry asks for this share of the residual at which the error would just pass, if the two are proportional. */
    private static final double MARGIN = 0.3;

    /** A scaled residual that rounding leaves no room to improve. */
    private static final double FINEST = 1e-15;

    private final StagedSolver stages;
    private final MassMatrix mass;
    private final ReactionCheck check;
    private final ContactScaling scaling;
    private final Soccp problem;

    private CoulombSolve(
            Contacts contacts, Dynamics dynamics, StagedSolver stages, MassMatrix mass, ReactionCheck check) {
        this.stages = stages;
        this.mass = mass;
        this.check = check;
        scaling = new ContactScaling(contacts, dynamics, check.q);
        problem = new FrictionSoccp(scaling, dynamics, mass.scales(), check.q).problem();
    }

    static FrictionResult run(Contacts contacts, Dynamics dynamics, Solver solver, double[] guess) {
        StagedSolver stages = new StagedSolver(solver);
        MassMatrix mass = new MassMatrix(dynamics.m);
        Optional<double[]> freeMotion = mass.solve(dynamics.f);
        if (freeMotion.isEmpty()) {
            return withoutMotion(dynamics, stages);
        }
        ReactionCheck check = new ReactionCheck(contacts, dynamics, mass, freeMotion.get(), stages.tolerance());
        boolean warm = DenseVectors.norm(guess) > 0;
        if (!check.isMet()) {
            CoulombSolve solve = new CoulombSolve(contacts, dynamics, stages, mass, check);
            solve.converge(warm ? solve.start(dynamics, guess) : null);
        }
        // The guess is a last resort: for very light bodies, even reactions that are far too large have a small error.
        if (warm && !check.isMet()) {
            check.consider(guess);
        }
        if (check.isMet()) {
            return result(Status.SOLVED, check.best(), stages, "");
        }
        Status status = stages.exhausted().orElse(Status.shortOf(stages.tolerance(), check.best().error));
        return result(status, check.best(), stages, check.worstContact() + " " + remedy(status));
    }

    private void converge(@Nullable Point start) {
        Point from = start;
        double aim = FIRST_AIM * stages.tolerance();
        for (String stage = ""; ; stage = RETRY) {
            Result result = stages.solve(problem, from, aim, stage);
            double error = check.consider(scaling.reactions(result.x()));
            double residual = result.residuals().largest();
            if (check.isMet() || !result.isSolved() || residual <= FINEST || !Double.isFinite(error)) {
                return;
            }
            aim = Math.max(FINEST, MARGIN * residual * stages.tolerance() / error);
            from = result.point();
        }
    }

    /** A start with both x and y, which the solver takes to be near the solution; none if the guess overflows. */
    private @Nullable Point start(Dynamics dynamics, double[] guess) {
        return mass.solve(dynamics.h.times(guess))
                .map(change -> scaling.unknowns(guess, change, mass.scales()))
                .flatMap(z -> Optional.of(problem.function().apply(z))
                        .filter(y -> Arrays.stream(y).allMatch(Double::isFinite))
                        .map(y -> Point.of(z, y)))
                .orElse(null);
    }

    private static FrictionResult withoutMotion(Dynamics dynamics, StagedSolver stages) {
        double[] none = new double[dynamics.offset.length];
        Motion rest = new Motion(none, dynamics.offset, new double[dynamics.f.length], Double.POSITIVE_INFINITY);
        return result(Status.STALLED, rest, stages, "Mv = f could not be solved: M is singular, or nearly so.");
    }

    private static FrictionResult result(Status status, Motion motion, StagedSolver stages, String advice) {
        if (stages.solverId().isEmpty()) {
            // Only a result names the provider, so a problem that needed no solve gives it an empty one.
            stages.solve(Soccp.linear(SparseMatrix.identity(0), new double[0], Cones.free(0)), null, 1, "");
        }
        return new FrictionResult(status, motion, stages, advice);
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
