package org.equicone.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Settings;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.equicone.spi.SolverProvider;
import org.equicone.spi.Solvers;
import org.opentest4j.TestAbortedException;

/** A case's access to the provider: it skips what the provider does not take, and audits every answer. */
final class Trial {
    private final SolverProvider provider;
    private final Set<Capability> missing;
    private final Solver solver;

    Trial(SolverProvider provider, Set<Capability> missing) {
        this(provider, missing, Solvers.of(provider));
    }

    private Trial(SolverProvider provider, Set<Capability> missing, Solver solver) {
        this.provider = provider;
        this.missing = missing;
        this.solver = solver;
    }

    SolverProvider provider() {
        return provider;
    }

    Trial with(Settings settings) {
        return new Trial(provider, missing, solver.withSettings(settings));
    }

    Trial needing(Capability capability) {
        skipUnless(!missing.contains(capability), "the provider does not claim " + capability);
        return this;
    }

    /** The solver, if it takes the problem. */
    Solver solverFor(Problem problem) {
        skipUnless(
                provider.problemKinds().contains(problem.getClass()),
                "the provider takes no " + problem.getClass().getSimpleName());
        for (int block = 0; block < problem.cones().blocks(); block++) {
            var kind = problem.cones().kind(block);
            skipUnless(provider.coneKinds().contains(kind), "the provider takes no " + kind + " cone");
        }
        return solver;
    }

    Result attempt(Problem problem) {
        return wellFormed(problem, solverFor(problem).solve(problem));
    }

    Result attempt(Problem problem, Point start) {
        return wellFormed(problem, solverFor(problem).solve(problem, start));
    }

    Result solve(Problem problem) {
        return solved(problem, attempt(problem));
    }

    Result solve(Problem problem, double... start) {
        return solved(problem, attempt(problem, Point.of(start)));
    }

    /** The result, once it has proved to solve the problem. */
    Result solved(Problem problem, Result result) {
        assertEquals(Status.SOLVED, wellFormed(problem, result).status(), result::toString);
        Audit.solution(problem, result);
        assertTrue(
                result.residuals().largest() <= solver.settings().tolerance(),
                () -> "the tolerance was not honoured: " + result);
        return result;
    }

    private Result wellFormed(Problem problem, Result result) {
        assertEquals(provider.id(), result.solver(), "the solver named in the result");
        assertEquals(problem.variables(), result.x().length, "the length of x");
        assertEquals(problem.cones().dimension(), result.y().length, "the length of y");
        assertTrue(
                result.iterations() >= 0
                        && result.iterations() <= solver.settings().iterationLimit(),
                () -> "the steps are outside the limit: " + result);
        assertTrue(result.seconds() >= 0 && Double.isFinite(result.seconds()), "the time must be a duration");
        return result;
    }

    private static void skipUnless(boolean condition, String reason) {
        if (!condition) {
            throw new TestAbortedException(reason);
        }
    }
}
