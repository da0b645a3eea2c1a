package org.equicone.search.local;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.equicone.api.SparseMatrix;
import org.equicone.api.cone.DenseVectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurvatureTest {
    /** The matrix has the eigenvalues 1 ± c, in units that differ by a factor of a million. */
    @ParameterizedTest
    @ValueSource(doubles = {0.999, 1.001, -3})
    void aNegativeEigenvalueIsFoundInAnyUnits(double c) {
        SparseMatrix h = SparseMatrix.of(new double[][] {{1, 1e6 * c}, {1e6 * c, 1e12}});
        Curvature least = Curvature.least(h::times, new double[] {1, 1e12}, new double[] {1, 3e5}, 1e-20, k -> k < 9);
        assertEquals(Math.abs(c) < 1, least.isPositive());
        assertEquals(Math.abs(c) < 1, DenseVectors.dot(least.direction(), h.times(least.direction())) > 0);
    }
}
