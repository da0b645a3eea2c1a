package org.equicone.testkit;

import static org.equicone.testkit.Arithmetic.filled;
import static org.equicone.testkit.Arithmetic.largest;
import static org.equicone.testkit.Arithmetic.vector;
import static org.equicone.testkit.Functions.matrix;
import static org.equicone.testkit.Functions.rows;
import static org.equicone.testkit.Functions.scalar;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Soccp;
import org.equicone.api.SparseMatrix;
import org.equicone.api.Status;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;

/** Problems with no solution: no provider may give a false verdict, and one with certificates must give the true one. */
final class VerdictCases {
    private VerdictCases() {}

    static List<Case> all() {
        List<Case> cases = new ArrayList<>();
        SparseMatrix ones = matrix(vector(1, 1), vector(1, 1));
        double[] apart = {-1, -2};
        infeasible(cases, "problem 20, as a program", ConicProgram.minimize(vector(0, 0), ones, apart, Cones.zero(2)));
        infeasible(cases, "problem 20, as a cone problem", Soccp.linear(ones, apart, Cones.free(2)));
        infeasible(
                cases,
                "problem 20, as an MCP",
                VariationalInequality.mcp(
                        VectorFunction.affine(ones, apart), filled(2, -Problem.NO_BOUND), filled(2, Problem.NO_BOUND)));
        infeasible(cases, "problem 22, beyond the disc", FaultCases.discAbove(1.5));
        infeasible(cases, "problem 23, an empty row that fails", FaultCases.emptyRow(-1));
        SparseMatrix opposed = matrix(vector(1, -1), vector(-1, 1));
        infeasible(cases, "a monotone LCP", VariationalInequality.lcp(opposed, apart));
        infeasible(
                cases,
                "a monotone linear cone problem",
                Soccp.linear(
                        rows(vector(0, 0, 0), vector(0, 0, 0), vector(0, 0, 1)),
                        vector(1, 2, 0),
                        Cones.secondOrder(3)));
        infeasible(
                cases,
                "an inequality over an empty set",
                VariationalInequality.of(
                        InequalityCases.discMap(), VectorFunction.affine(opposed, apart), Cones.nonnegative(2)));
        infeasible(
                cases,
                "an improving ray with no feasible point",
                ConicProgram.maximize(vector(1, 1), opposed, apart, Cones.nonnegative(2)));
        for (double scale : vector(1e-6, 1, 1e9)) {
            unbounded(
                    cases,
                    "an unbounded cone program with an objective of size " + scale,
                    ConicProgram.maximize(
                            vector(-scale, 2 * scale, 0),
                            SparseMatrix.identity(3),
                            vector(-1, 0, 1),
                            Cones.secondOrder(3)));
        }
        unbounded(
                cases,
                "an unbounded quadratic program",
                ConicProgram.minimize(vector(1, -1), SparseMatrix.identity(2), vector(-1, 0), Cones.nonnegative(2))
                        .withQuadratic(matrix(vector(1, 0), vector(0, 0))));
        cases.add(new Case("problem 25, unbounded with no improving ray", VerdictCases::noRay));
        cases.add(new Case("a nonlinear problem with no solution", trial -> {
            Result result = trial.attempt(VariationalInequality.ncp(scalar(x -> -1 - x * x, x -> -2 * x)));
            assertFalse(result.status().isVerdict(), result::toString);
        }));
        return cases;
    }

    static void infeasible(List<Case> cases, String name, Problem problem) {
        cases.add(new Case(name + ": no false verdict", trial -> honest(trial.attempt(problem), Status.INFEASIBLE)));
        cases.add(new Case(name + ": the certificate", trial -> {
            Result result = trial.needing(Capability.CERTIFICATES).attempt(problem);
            assertEquals(Status.INFEASIBLE, result.status(), result::toString);
            Audit.infeasibility(problem, result.certificate().orElseThrow());
        }));
    }

    static void unbounded(List<Case> cases, String name, ConicProgram program) {
        cases.add(new Case(name + ": no false verdict", trial -> honest(trial.attempt(program), Status.UNBOUNDED)));
        cases.add(new Case(name + ": the certificate", trial -> {
            Result result = trial.needing(Capability.CERTIFICATES).attempt(program);
            assertEquals(Status.UNBOUNDED, result.status(), result::toString);
            Audit.unboundedness(
                    program, result.x(), result.certificate().orElseThrow().x());
        }));
    }

    private static void honest(Result result, Status truth) {
        assertTrue(result.status() == truth || !result.status().isVerdict(), result::toString);
        assertTrue(Double.isFinite(largest(result.x()) + largest(result.y())), "the point must be finite");
    }

    /** Maximise x with x² ≤ y, written as (y, ½, x) in the rotated cone. */
    private static void noRay(Trial trial) {
        Problem problem = ConicProgram.maximize(
                vector(1, 0), matrix(vector(0, 1), vector(0, 0), vector(1, 0)), vector(0, 0.5, 0), Cones.rotated(3));
        honest(trial.attempt(problem), Status.UNBOUNDED);
    }
}
