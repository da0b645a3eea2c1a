package org.equicone.newton.scaling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.SparseMatrix;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.mapping.Mapping;
import org.equicone.newton.problem.Reformulation;
import org.equicone.newton.problem.StandardForm;
import org.equicone.sparse.parallel.Workers;
import org.junit.jupiter.api.Test;

class ScaledProblemTest {
    private static final int N = 12;

    /** A band of entries between 1 and 2, with its rows and columns scaled by up to 10 to a power. */
    private static StandardForm program(int seed, double decades) {
        Random random = new Random(seed);
        double[] rows =
                random.doubles(N, -decades, decades).map(e -> Math.pow(10, e)).toArray();
        double[] columns =
                random.doubles(N, -decades, decades).map(e -> Math.pow(10, e)).toArray();
        Arrays.fill(rows, N - 4, N, rows[N - 1]);
        SparseMatrix.Builder a = SparseMatrix.builder(N, N);
        for (int i = 0; i < N; i++) {
            for (int k = 0; k < 3; k++) {
                a.add(i, (i + k) % N, rows[i] * columns[(i + k) % N] * (1 + random.nextDouble()));
            }
        }
        Cones cones = Cones.product(Cones.nonnegative(N - 7), Cones.zero(3), Cones.rotated(4));
        return new Reformulation(ConicProgram.minimize(columns, a.build(), rows, cones)).standard;
    }

    private static ScaledProblem scaled(StandardForm program, ScalingMethod method) {
        return ScaledProblem.equilibrated(program, new double[program.size()], method, new Workers(1));
    }

    @Test
    void ruizBringsTheLargestEntryOfEveryColumnNearOne() {
        for (int seed = 0; seed < 20; seed++) {
            CsrMatrix columns =
                    scaled(program(seed, 6), ScalingMethod.RUIZ).g.jacobian().transposed();
            for (int j = 0; j < N; j++) {
                assertThat(Vectors.normInf(columns.value, columns.start[j], columns.start[j + 1]))
                        .isBetween(0.5, 1.5);
            }
        }
    }

    @Test
    void leastSquaresScalingUndoesAnyScalingOfRowsAndColumns() {
        for (int seed = 0; seed < 20; seed++) {
            CsrMatrix scaled =
                    scaled(program(seed, 6), ScalingMethod.CURTIS_REID).g.jacobian();
            CsrMatrix plain =
                    scaled(program(seed, 1e-9), ScalingMethod.CURTIS_REID).g.jacobian();
            assertThat(scaled.value).containsExactly(plain.value, within(1e-2));
        }
    }

    @Test
    void scalingKeepsTheOptimalityConditionsAndCanBeUndone() {
        for (ScalingMethod method : ScalingMethod.values()) {
            StandardForm program = program(1, 2);
            ScaledProblem form = scaled(program, method);
            double[] point = new Random(2).doubles(program.size(), 1, 2).toArray();
            double[] scaled = form.scaled(point);
            assertThat(form.unscaled(scaled)).containsExactly(point, within(1e-14));

            double[] expected = new double[N];
            form.scaleGradient(stationarity(program.f(), program.g(), point), expected);
            assertThat(stationarity(form.f, form.g, scaled))
                    .containsExactly(expected, within(1e-13 * Vectors.normInf(expected)));
            assertThat(gap(form.g, scaled))
                    .isCloseTo(gap(program.g(), point) * form.unitOfObjective(), withinPercentage(1e-10));
        }
    }

    private static double[] stationarity(Mapping f, Mapping g, double[] point) {
        double[] residual = new double[N];
        f.evaluate(0, point, residual);
        g.jacobian().subtractTransposed(point, N, residual);
        return residual;
    }

    private static double gap(Mapping g, double[] point) {
        double[] y = new double[N];
        g.evaluate(0, point, y);
        return Vectors.dot(y, Arrays.copyOfRange(point, N, 2 * N));
    }
}
