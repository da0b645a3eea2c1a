package org.equicone.newton.certificate;

import java.util.Arrays;
import java.util.function.Predicate;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Soccp;
import org.equicone.api.VariationalInequality;
import org.equicone.newton.cone.ConeBlocks;
import org.equicone.newton.linalg.CsrBuilder;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.run.NewtonRun;
import org.equicone.newton.run.SolveContext;

/**
 * Looks for a proof that a problem has no solution. Each kind of proof is the Farkas ray of a system of conditions that
 * every solution meets:
 *
 * <ul>
 *   <li>the constraints Az + b ∈ K, whose ray proves them infeasible;
 *   <li>Mz + q − Aᵀx = 0 with x ∈ K*, whose ray improves a program, and with a feasible point proves it unbounded;
 *   <li>both together, whose ray proves that an affine inequality has no solution.
 * </ul>
 */
public final class InfeasibilityDetector {
    private final SolutionVerifier verifier;
    private final SolveContext context;
    private final Problem problem;
    private final StandardForm standard;
    private final int n;

    public InfeasibilityDetector(SolutionVerifier verifier, SolveContext context) {
        this.verifier = verifier;
        this.context = context;
        problem = verifier.reformulation.problem;
        standard = verifier.reformulation.standard;
        n = standard.unknowns();
    }

    /** Searches to the limits of the arithmetic, and says whether the verifier has accepted a certificate. */
    public boolean find() {
        return find(true);
    }

    /** As {@link #find()}, but gives up where the infeasibility is small; for a run that may still succeed. */
    boolean findBriefly() {
        return find(false);
    }

    private boolean find(boolean thorough) {
        if (!(problem instanceof Soccp)
                && standard.g() instanceof AffineMapping g
                && FarkasSearch.finds(g, standard.cones(), context, thorough, this::provesInfeasible)) {
            return true;
        }
        if (!standard.isAffine()) {
            return false;
        }
        if (problem instanceof ConicProgram program) {
            double[] ray = new double[n];
            Predicate<double[]> improves = v -> {
                System.arraycopy(v, 0, ray, 0, n);
                return program.isImprovedBy(ray);
            };
            return searchOptimality(false, thorough, improves) && findsFeasiblePoint(Point.of(ray));
        }
        return searchOptimality(true, thorough, this::provesUnsolvable);
    }

    /** Makes an approximate Farkas ray of the constraints exact, and says whether the verifier has accepted it. */
    boolean confirms(double[] ray) {
        RayPolish.polish(standard.affineG().matrix, standard.cones().dual(), ray, context);
        return Vectors.isFinite(ray) && provesInfeasible(ray);
    }

    private boolean provesInfeasible(double[] y) {
        return verifier.acceptsInfeasible(Point.of(new double[0], y));
    }

    private boolean provesUnsolvable(double[] v) {
        double[] direction = Arrays.copyOf(v, n);
        if (problem instanceof VariationalInequality) {
            return verifier.acceptsInfeasible(Point.of(direction, Arrays.copyOfRange(v, standard.size(), v.length)));
        }
        return provesInfeasible(direction);
    }

    /** The unknowns are (z, x); the rows are Mz + q − Aᵀx = 0, then x ∈ K*, and then perhaps Az + b ∈ K. */
    private boolean searchOptimality(boolean withConstraints, boolean thorough, Predicate<double[]> proves) {
        AffineMapping f = standard.affineF();
        AffineMapping g = standard.affineG();
        Cones cones = standard.cones();
        int m = standard.rows();
        CsrMatrix transposed = g.matrix.transposed();
        double[] sizes = rowSizes(g.matrix, cones);
        int count = n + (withConstraints ? 2 * m : m);
        CsrBuilder rows = new CsrBuilder(count, n + m, f.matrix.entries() + 2 * transposed.entries() + m);
        double[] constant = Arrays.copyOf(f.constant, count);
        for (int j = 0; j < n; j++) {
            rows.addRow(f.matrix, j, 1);
            for (int k = transposed.start[j]; k < transposed.start[j + 1]; k++) {
                // An absent bound has no multiplier.
                if (g.constant[transposed.column[k]] < Problem.NO_BOUND) {
                    rows.add(n + transposed.column[k], -transposed.value[k] / sizes[transposed.column[k]]);
                }
            }
            rows.endRow();
        }
        for (int i = 0; i < m; i++) {
            rows.add(n + i, 1).endRow();
        }
        for (int i = 0; i < m && withConstraints; i++) {
            rows.addRow(g.matrix, i, 1).endRow();
            constant[n + m + i] = g.constant[i];
        }
        Cones all = Cones.product(Cones.zero(n), cones.dual(), withConstraints ? cones : Cones.zero(0));
        return FarkasSearch.finds(new AffineMapping(rows.build(), constant), all, context, thorough, proves);
    }

    /** The largest coefficient of each row or cone. With x in these units, the system is the same however rows are scaled. */
    private static double[] rowSizes(CsrMatrix a, Cones cones) {
        double[] sizes = new double[a.rows];
        for (int block = 0; block < cones.blocks(); block++) {
            int rows = ConeBlocks.isEntrywise(cones.kind(block)) ? 1 : cones.size(block);
            for (int i = cones.start(block); i < cones.start(block + 1); i += rows) {
                double size = Vectors.normInf(a.value, a.start[i], a.start[i + rows]);
                Arrays.fill(sizes, i, i + rows, size > 0 ? size : 1);
            }
        }
        return sizes;
    }

    private boolean findsFeasiblePoint(Point ray) {
        StandardForm feasibility = StandardForm.linearProgram(new double[n], standard.affineG(), standard.cones());
        NewtonRun run = new NewtonRun(feasibility, context);
        do {
            if (verifier.acceptsUnbounded(ray, run.point())) {
                return true;
            }
        } while (run.advance());
        return false;
    }
}
