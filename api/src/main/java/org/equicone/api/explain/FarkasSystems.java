package org.equicone.api.explain;

import static org.equicone.api.explain.FarkasSystem.slice;

import java.util.Arrays;
import java.util.Optional;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Soccp;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.api.Status;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;
import org.equicone.api.explain.FarkasSystem.Part;
import org.equicone.api.explain.FarkasSystem.Role;

/** The system that each kind of certificate proves to have no solution. */
final class FarkasSystems {
    private FarkasSystems() {}

    static FarkasSystem of(Problem problem, Status status, Point certificate) {
        if (status == Status.UNBOUNDED) {
            if (problem instanceof ConicProgram program && program.isImprovedBy(certificate.x())) {
                return dualOf(program, certificate.x());
            }
        } else if (problem.isProvedInfeasibleBy(certificate)) {
            if (problem instanceof ConicProgram program) {
                return constraints(problem, program.a(), program.b(), certificate.y());
            } else if (problem instanceof Soccp soccp) {
                return complementarity(soccp, certificate.y());
            } else if (problem instanceof VariationalInequality inequality) {
                VectorFunction.Affine g = inequality.constraints().asAffine().orElseThrow();
                return certificate.x().length == 0
                        ? constraints(problem, g.matrix(), g.constant(), certificate.y())
                        : stationarity(inequality, g, certificate);
            }
        }
        throw new InvalidInputException("the result's certificate does not hold for this problem");
    }

    /** Ax + b ∈ K. */
    private static FarkasSystem constraints(Problem problem, SparseMatrix a, double[] b, double[] y) {
        SparseMatrix.Builder transposed = SparseMatrix.builder(/* rows= */ a.columns(), /* columns= */ a.rows());
        addRows(transposed, a, 0, 1);
        return new FarkasSystem(transposed.build(), b, y, u -> checked(problem, new double[0], u))
                .with(new Part(Role.CONDITION, 0, problem::conditionName), problem.cones());
    }

    /** Mx + q ∈ K* and x ∈ K, with the ray (y, −Mᵀy). */
    private static FarkasSystem complementarity(Soccp problem, double[] y) {
        VectorFunction.Affine f = problem.function().asAffine().orElseThrow();
        int n = problem.variables();
        SparseMatrix.Builder transposed = SparseMatrix.builder(n, 2 * n);
        addRows(transposed, f.matrix(), 0, 1);
        addRows(transposed, SparseMatrix.identity(n), n, 1);
        double[] ray = joined(y, times(-1, f.matrix().transposeTimes(y)));
        double[] h = Arrays.copyOf(f.constant(), 2 * n);
        return new FarkasSystem(transposed.build(), h, ray, u -> checked(problem, new double[0], slice(u, 0, n)))
                .with(
                        new Part(Role.CONDITION, 0, problem::conditionName),
                        problem.cones().dual())
                .with(new Part(Role.VARIABLE, n, problem::variableName), problem.cones());
    }

    /** Ax + b ∈ K, Mx + q − Aᵀλ = 0 and λ ∈ K*, with the ray (w, d, Ad). */
    private static FarkasSystem stationarity(VariationalInequality problem, VectorFunction.Affine g, Point proof) {
        VectorFunction.Affine f = problem.function().asAffine().orElseThrow();
        int n = problem.variables();
        int m = problem.cones().dimension();
        SparseMatrix.Builder transposed = SparseMatrix.builder(n + m, m + n + m);
        addRows(transposed, g.matrix(), 0, 1);
        addRows(transposed, f.matrix(), m, 1);
        addMultipliers(transposed, g.matrix(), g.constant(), problem.cones(), m);
        double[] h = Arrays.copyOf(joined(g.constant(), f.constant()), m + n + m);
        double[] ray = joined(joined(proof.y(), proof.x()), g.matrix().times(proof.x()));
        return new FarkasSystem(transposed.build(), h, ray, u -> checked(problem, slice(u, m, n), slice(u, 0, m)))
                .with(new Part(Role.CONDITION, 0, problem::conditionName), problem.cones())
                .with(new Part(Role.VARIABLE, m, problem::functionName), Cones.zero(n))
                .with(
                        new Part(Role.BACKGROUND, m + n, problem::conditionName),
                        problem.cones().dual());
    }

    /** The dual's constraints ±(Px + c) − Aᵀλ = 0 and λ ∈ K*, with the ray (d, Ad). Each variable has one equation. */
    private static FarkasSystem dualOf(ConicProgram program, double[] d) {
        int n = program.variables();
        int m = program.cones().dimension();
        double sign = program.maximizes() ? -1 : 1;
        SparseMatrix.Builder transposed = SparseMatrix.builder(n + m, n + m);
        addRows(transposed, program.p(), 0, sign);
        addMultipliers(transposed, program.a(), program.b(), program.cones(), 0);
        double[] h = Arrays.copyOf(times(sign, program.c()), n + m);
        return new FarkasSystem(
                        transposed.build(),
                        h,
                        joined(d, program.a().times(d)),
                        u -> Optional.of(slice(u, 0, n))
                                .filter(program::isImprovedBy)
                                .map(Point::of))
                .with(new Part(Role.VARIABLE, 0, program::variableName), Cones.zero(n))
                .with(
                        new Part(Role.BACKGROUND, n, program::conditionName),
                        program.cones().dual());
    }

    /** Enters sign·Mx in the system's rows from {@code offset} on. */
    private static void addRows(SparseMatrix.Builder transposed, SparseMatrix matrix, int offset, double sign) {
        SparsePattern pattern = matrix.pattern();
        for (int j = 0; j < matrix.columns(); j++) {
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                transposed.add(j, offset + pattern.row(k), sign * matrix.value(k));
            }
        }
    }

    /** Enters −Aᵀλ in the rows from {@code offset} on, and λ in those after them. An absent bound has no multiplier. */
    private static void addMultipliers(
            SparseMatrix.Builder transposed, SparseMatrix a, double[] b, Cones cones, int offset) {
        int n = a.columns();
        boolean[] absent = new boolean[b.length];
        for (int block = 0; block < cones.blocks(); block++) {
            for (int i = cones.start(block); i < cones.start(block + 1); i++) {
                absent[i] = cones.kind(block) == ConeKind.NONNEGATIVE && b[i] >= Problem.NO_BOUND;
                transposed.add(n + i, offset + n + i, 1);
            }
        }
        SparsePattern pattern = a.pattern();
        for (int j = 0; j < n; j++) {
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                if (!absent[pattern.row(k)]) {
                    transposed.add(n + pattern.row(k), offset + j, -a.value(k));
                }
            }
        }
    }

    private static Optional<Point> checked(Problem problem, double[] x, double[] y) {
        return Optional.of(Point.of(x, y)).filter(problem::isProvedInfeasibleBy);
    }

    private static double[] times(double factor, double[] v) {
        return Arrays.stream(v).map(entry -> factor * entry).toArray();
    }

    private static double[] joined(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
