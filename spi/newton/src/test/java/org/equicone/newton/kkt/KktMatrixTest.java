package org.equicone.newton.kkt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.equicone.api.SparseMatrix;
import org.equicone.newton.cone.MixedCones;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.sparse.parallel.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One solve with the factors, without refinement, against the dense Newton equations with ψ′ from differences. */
class KktMatrixTest {
    private static final int UNKNOWNS = 14;

    private final Random random = new Random(1);

    /** A sparse G has rows that are eliminated, and a dense one has none. */
    @ParameterizedTest
    @CsvSource({
        "0.1, true, false",
        "0.3, true, false",
        "1, true, false",
        "0.2, false, false",
        "0.2, false, true",
        "1, true, true"
    })
    void aSolveMatchesDenseAlgebra(double density, boolean symmetric, boolean pivoting) {
        MixedCones at = new MixedCones(random);
        DMatrixRMaj root = sparse(UNKNOWNS, 0.2);
        DMatrixRMaj h = CommonOps_DDRM.identity(UNKNOWNS);
        CommonOps_DDRM.multAddTransA(root, root, h);
        if (!symmetric) {
            CommonOps_DDRM.addEquals(h, root);
        }
        DMatrixRMaj g = sparse(at.rows, density);
        KktMatrix matrix = new SymbolicCache(new Workers(1)).matrixFor(csr(h), csr(g), at.layout, symmetric);
        // The first round leaves values behind, of which the second must use none.
        for (MixedCones iterate : new MixedCones[] {new MixedCones(random), at}) {
            matrix.assemble(csr(h), csr(g), iterate.jacobian(UNKNOWNS), 1e-9, 1e-9);
            if (pivoting) {
                matrix.factorWithPivoting();
            } else {
                matrix.factor(symmetric);
            }
            double[] right = random.doubles(UNKNOWNS + at.rows, -1, 1).toArray();
            double[] step = new double[right.length];
            matrix.solve(right, step);
            DMatrixRMaj dense = new DMatrixRMaj(right.length, right.length);
            DMatrixRMaj reaction = CommonOps_DDRM.transpose(g, null);
            CommonOps_DDRM.changeSign(reaction);
            CommonOps_DDRM.insert(h, dense, 0, 0);
            CommonOps_DDRM.insert(reaction, dense, 0, UNKNOWNS);
            CommonOps_DDRM.insert(CommonOps_DDRM.mult(iterate.differences(false), g, null), dense, UNKNOWNS, 0);
            CommonOps_DDRM.insert(iterate.differences(true), dense, UNKNOWNS, UNKNOWNS);
            double[] expected = new double[right.length];
            CommonOps_DDRM.solve(dense, new DMatrixRMaj(right), DMatrixRMaj.wrap(right.length, 1, expected));
            assertThat(step).containsExactly(expected, within(1e-5 * Vectors.normInf(expected)));
        }
    }

    @Test
    void theCacheKeepsAMatrixOnlyForItsOwnPattern() {
        MixedCones at = new MixedCones(random);
        DMatrixRMaj g = sparse(at.rows, 0.3);
        CsrMatrix h = CsrMatrix.zero(UNKNOWNS, UNKNOWNS);
        SymbolicCache cache = new SymbolicCache(new Workers(1));
        KktMatrix first = cache.matrixFor(h, csr(g), at.layout, true);
        assertThat(cache.matrixFor(h, csr(g), new MixedCones(random).layout, true))
                .isSameAs(first);
        assertThat(cache.matrixFor(h, csr(sparse(at.rows, 0.3)), at.layout, true))
                .isNotSameAs(first);
    }

    /** Each row has at least one entry, so that the equations are independent. */
    private DMatrixRMaj sparse(int rows, double density) {
        DMatrixRMaj matrix = new DMatrixRMaj(rows, UNKNOWNS);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < UNKNOWNS; j++) {
                matrix.set(i, j, j == i % UNKNOWNS || random.nextDouble() < density ? random.nextGaussian() : 0);
            }
        }
        return matrix;
    }

    private static CsrMatrix csr(DMatrixRMaj matrix) {
        return CsrMatrix.of(SparseMatrix.of(matrix.get2DData()));
    }
}
