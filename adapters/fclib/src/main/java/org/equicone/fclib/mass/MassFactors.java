package org.equicone.fclib.mass;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;

/**
 * The Cholesky factor of a matrix with a unit diagonal, or its LU factors if it is not symmetric and positive definite.
 * EJML has no fill-reducing ordering that can be used, so the matrix is reordered beforehand.
 */
final class MassFactors {
    /** Mirrored entries that differ by less than this count as equal; refinement makes up for the difference. */
    private static final double ASYMMETRY = 1e-13;

    /** The position of each row and column in the factored matrix. */
    private final int[] positions;

    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver;
    private final boolean singular;

    MassFactors(SparseMatrix m) {
        positions = ReverseCuthillMcKee.positions(m.pattern());
        SparsePattern pattern = m.pattern();
        DMatrixSparseTriplet entries = new DMatrixSparseTriplet(m.rows(), m.columns(), pattern.entries());
        boolean symmetric = true;
        for (int j = 0; j < m.columns(); j++) {
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                entries.addItem(positions[pattern.row(k)], positions[j], m.value(k));
                symmetric &= Math.abs(m.value(k) - m.get(j, pattern.row(k))) <= ASYMMETRY;
            }
        }
        DMatrixSparseCSC ordered = DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
        var cholesky = LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
        if (symmetric && cholesky.setA(ordered)) {
            solver = cholesky;
            singular = false;
        } else {
            solver = LinearSolverFactory_DSCC.lu(FillReducing.NONE);
            singular = !solver.setA(ordered);
        }
    }

    boolean isSingular() {
        return singular;
    }

    double[] solve(double[] b) {
        DMatrixRMaj right = new DMatrixRMaj(b.length, 1);
        DMatrixRMaj solution = new DMatrixRMaj(b.length, 1);
        for (int i = 0; i < b.length; i++) {
            right.data[positions[i]] = b[i];
        }
        solver.solve(right, solution);
        double[] v = new double[b.length];
        Arrays.setAll(v, i -> solution.data[positions[i]]);
        return v;
    }
}
