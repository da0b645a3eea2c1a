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
import org.equicone.search.Refinement;
import org.equicone.search.SolveSeries;
import org.equicone.search.Stage;
import org.jspecify.annotations.Nullable;

/**
 * One solve of a friction problem. The solver stops on the largest residual of the scaled problem, which only estimates
 * the error on the user's problem. So the {@link ReactionCheck} measures each answer, and {@link Refinement} goes on
 * from one whose error is too large.
 */
final class CoulombSolve {
    /** The solver's first tolerance, as a multiple of the user's. Its largest residual mostly overstates the error. */
    private static final double FIRST_AIM = 3;

    private final SolveSeries series;
    private final MassMatrix mass;
    private final ReactionCheck check;
    private final ContactScaling scaling;
    private final Soccp problem;

    private CoulombSolve(
            Contacts contacts, Dynamics dynamics, SolveSeries series, MassMatrix mass, ReactionCheck check) {
        this.series = series;
        this.mass = mass;
        this.check = check;
        scaling = new ContactScaling(contacts, dynamics, check.q);
        problem = new FrictionSoccp(scaling, dynamics, mass.scales(), check.q).problem();
    }

    static FrictionResult run(Contacts contacts, Dynamics dynamics, Solver solver, double[] guess) {
        SolveSeries series = new SolveSeries(solver);
        MassMatrix mass = new MassMatrix(dynamics.m);
        Optional<double[]> freeMotion = mass.solve(dynamics.f);
        if (freeMotion.isEmpty()) {
            return withoutMotion(dynamics, series);
        }
        ReactionCheck check = new ReactionCheck(contacts, dynamics, mass, freeMotion.get(), series.tolerance());
        boolean warm = DenseVectors.norm(guess) > 0;
        if (!check.isMet()) {
            CoulombSolve solve = new CoulombSolve(contacts, dynamics, series, mass, check);
            solve.converge(warm ? solve.start(dynamics, guess) : null);
        }
        // The guess is a last resort: for very light bodies, even reactions that are far too large have a small error.
        if (warm && !check.isMet()) {
            check.consider(guess);
        }
        if (check.isMet()) {
            return result(Status.SOLVED, check.best(), series, "");
        }
        Status status = series.failure(Status.shortOf(series.tolerance(), check.best().error));
        return result(status, check.best(), series, check.worstContact() + " " + remedy(status));
    }

    private void converge(@Nullable Point start) {
        Stage stage = series.stage("");
        Result first = stage.withTolerance(FIRST_AIM * series.tolerance()).solve(problem, start);
        Refinement.refine(
                stage, problem, first, result -> check.consider(scaling.reactions(result.x())), error -> error);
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

    private static FrictionResult withoutMotion(Dynamics dynamics, SolveSeries series) {
        double[] none = new double[dynamics.offset.length];
        Motion rest = new Motion(none, dynamics.offset, new double[dynamics.f.length], Double.POSITIVE_INFINITY);
        return result(Status.STALLED, rest, series, "Mv = f could not be solved: M is singular, or nearly so.");
    }

    private static FrictionResult result(Status status, Motion motion, SolveSeries series, String advice) {
        if (series.solverId().isEmpty()) {
            // Only a result names the provider, so a problem that needed no solve gives it an empty one.
            series.stage("").solve(Soccp.linear(SparseMatrix.identity(0), new double[0], Cones.free(0)));
        }
        return new FrictionResult(status, motion, series, advice);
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
