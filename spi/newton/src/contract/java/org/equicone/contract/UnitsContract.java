package org.equicone.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.Point;
import org.equicone.api.Result;
import org.equicone.api.Soccp;
import org.equicone.api.SparseMatrix;
import org.equicone.api.Status;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No answer depends on the units, and few verdicts do; each provider's tests inherit it. */
public abstract class UnitsContract {
    private static final int SEEDS = 100;
    private static final int LEAST_VERDICTS = 97;
    private static final double DECADES = 9;

    private static VectorFunction scalar(DoubleUnaryOperator f) {
        return VectorFunction.of(1, 1, (x, out) -> out[0] = f.applyAsDouble(x[0]));
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear objective", "quadratic objective", "nonsymmetric cones", "infeasible", "unbounded"})
    void aConicProgramKeepsItsAnswer(String kind) {
        Status planted = kind.equals("infeasible")
                ? Status.INFEASIBLE
                : kind.equals("unbounded") ? Status.UNBOUNDED : Status.SOLVED;
        int verdicts = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomProgram random = new RandomProgram(seed, planted, kind.equals("nonsymmetric cones"));
            ConicProgram plain = (kind.equals("quadratic objective") ? random.withSquares() : random).program();
            double minimum = random.value;
            double[] units = random.changeUnits(DECADES);
            Result result = Trace.of(random.program()).result();
            if (!result.status().isVerdict()) {
                continue;
            }
            verdicts++;
            assertThat(result.status()).as("seed %d", seed).isSameAs(planted);
            double[] x = result.x();
            Arrays.setAll(x, j -> x[j] * units[j]);
            if (planted != Status.INFEASIBLE) {
                assertThat(plain.check(Point.of(x, new double[plain.b().length]))
                                .primal())
                        .as("seed %d", seed)
                        .isLessThan(1e-6);
            }
            if (planted == Status.SOLVED) {
                assertThat(plain.objective(x))
                        .as("seed %d", seed)
                        .isCloseTo(minimum, within(1e-6 * Math.max(1, Math.abs(minimum))));
            }
        }
        assertThat(verdicts).isGreaterThanOrEqualTo(LEAST_VERDICTS);
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void aSmoothProgramKeepsItsAnswer(boolean rows, boolean derivatives) {
        int verdicts = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomSmoothProgram random = new RandomSmoothProgram(seed, DECADES, rows, derivatives);
            Trace trace = Trace.of(random.problem);
            if (trace.result().status().isVerdict()) {
                verdicts++;
                assertThat(random.plain(trace.x())).as("seed %d", seed).containsExactly(random.solution, within(1e-5));
            }
        }
        assertThat(verdicts).isGreaterThanOrEqualTo(LEAST_VERDICTS);
    }

    @Test
    void aLinearConeProblemKeepsItsAnswerWithAUnitForEachCone() {
        int verdicts = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Cones cones = Cones.product(Cones.secondOrder(3), Cones.secondOrder(3), Cones.secondOrder(3));
            double[] split = random.doubles(9, -1, 1).toArray();
            double[] planted = cones.project(split);
            double[] units = random.doubles(4, -DECADES, DECADES)
                    .map(power -> Math.pow(10, power))
                    .toArray();
            // The identity plus a skew matrix is strongly monotone, so the solution is unique.
            double[][] m = new double[9][9];
            for (int i = 0; i < 9; i++) {
                int j = random.nextInt(9);
                double skew = random.nextGaussian();
                m[i][i] += 1;
                m[i][j] += skew;
                m[j][i] -= skew;
            }
            double[] q = new double[9];
            for (int i = 0; i < 9; i++) {
                q[i] = (planted[i] - split[i] - StiffMatrix.dot(m[i], planted)) * units[3] * units[i / 3];
                for (int j = 0; j < 9; j++) {
                    m[i][j] *= units[3] * units[i / 3] * units[j / 3];
                }
            }
            Trace trace = Trace.of(Soccp.linear(m, q, cones));
            if (trace.result().status().isVerdict()) {
                verdicts++;
                double[] x = trace.x();
                Arrays.setAll(x, j -> x[j] * units[j / 3]);
                assertThat(x).as("seed %d", seed).containsExactly(planted, within(1e-5));
            }
        }
        assertThat(verdicts).isGreaterThanOrEqualTo(LEAST_VERDICTS);
    }

    @Test
    void aDiscFarFromTheOriginIsMeasuredByItsRadius() {
        double far = 5e6;
        SparseMatrix a = SparseMatrix.of(new double[][] {{1, 0}, {0, 0}, {1, 0}, {0, 1}});
        Cones cones = Cones.product(Cones.nonnegative(1), Cones.secondOrder(3));
        double[] c = {0, 1};
        ConicProgram cut = ConicProgram.minimize(c, a, new double[] {-far - 0.5, 1, -far, -far}, cones);
        assertThat(Trace.of(cut).x()).containsExactly(new double[] {far + 0.5, far - Math.sqrt(0.75)}, within(1e-5));
        assertThat(cut.check(Point.of(new double[] {far + 1.01, far}, new double[4]))
                        .primal())
                .isGreaterThan(1e-7);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e-6, 1e6, 1e9, 1e12, 1e18})
    void exponentialAndPowerConesHoldNumbersOfAnySize(double size) {
        for (CurvedPrograms.Case known : CurvedPrograms.withSize(size)) {
            assertThat(known.program().objective(Trace.of(known.program()).x()))
                    .as(known.name())
                    .isCloseTo(known.minimum(), withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 1e8", "5, 1e5", "3, 1e-6"})
    void aSaverSpendsTheWholeBudgetHoweverFlatTheUtility(double aversion, double budget) {
        // The marginal utilities (j + 1)/wⱼ^aversion are equal at the optimum.
        VectorFunction f =
                VectorFunction.of(3, 3, (w, out) -> Arrays.setAll(out, j -> -(j + 1) * Math.pow(w[j], -aversion)));
        SparseMatrix rows = SparseMatrix.of(new double[][] {{-1, -1, -1}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
        VectorFunction g = VectorFunction.affine(rows, new double[] {budget, 0, 0, 0});
        double start = Math.min(1, 0.1 * budget);
        double[] w = Trace.of(VariationalInequality.of(f, g, Cones.nonnegative(4)), start, start, start)
                .x();
        double sum = 1 + Math.pow(2, 1 / aversion) + Math.pow(3, 1 / aversion);
        for (int j = 0; j < 3; j++) {
            assertThat(w[j]).isCloseTo(budget * Math.pow(j + 1, 1 / aversion) / sum, withinPercentage(1e-4));
        }
    }

    @Test
    void anEconomyWithoutANumeraireIsNotSolvedByVanishingPrices() {
        // Mathiesen's economy has the activity 3, and prices in the proportion 6 : 1 : 5.
        VariationalInequality economy = VariationalInequality.ncp(VectorFunction.of(4, 4, (x, out) -> {
            double income = 5 * x[2] + 3 * x[3];
            out[0] = x[2] + x[3] - x[1];
            out[1] = x[0] - 0.9 * income / x[1];
            out[2] = 5 - x[0] - 0.1 * income / x[2];
            out[3] = 3 - x[0];
        }));
        Random random = new Random(1);
        for (int k = 0; k < 50; k++) {
            double[] start = k == 0
                    ? new double[] {3, 10, 2, 1}
                    : random.doubles(4, 0.1, 10).toArray();
            double[] x = Trace.of(economy, start).x();
            assertThat(new double[] {x[0], x[1] / x[2], x[3] / x[2]})
                    .containsExactly(new double[] {3, 6, 5}, within(1e-5));
        }
    }

    @Test
    void aRootAtWhichAllTermsVanishIsSolved() {
        for (DoubleUnaryOperator f :
                List.<DoubleUnaryOperator>of(x -> x * x, x -> Math.pow(x, 5), x -> x - Math.sin(x))) {
            assertThat(Trace.of(Soccp.of(scalar(f), Cones.free(1)), 2.3).x()[0]).isCloseTo(0, within(1e-5));
            assertThat(Trace.of(VariationalInequality.ncp(scalar(f)), 2.3).x()[0])
                    .isCloseTo(0, within(1e-5));
        }
        // (x − 1.1)³, multiplied out: rounding blurs its root by the cube root of 1e-16, and more in differences.
        VectorFunction cubic = scalar(x -> x * x * x - 3.3 * x * x + 3.63 * x - 1.331);
        assertThat(Trace.of(VariationalInequality.ncp(cubic), 2.3).x()[0]).isCloseTo(1.1, within(1e-3));
    }

    @Test
    void aFlatMinimumOnAnEquationIsSolved() {
        // Minimise (x − 1)⁴ + (z − 1)⁶ with x + 5z = 6.
        VectorFunction f = VectorFunction.of(2, 2, (x, out) -> {
            out[0] = 4 * Math.pow(x[0] - 1, 3);
            out[1] = 6 * Math.pow(x[1] - 1, 5);
        });
        VectorFunction g = VectorFunction.affine(SparseMatrix.of(new double[][] {{1, 5}}), new double[] {-6});
        assertThat(Trace.of(VariationalInequality.of(f, g, Cones.zero(1)), -3, 0.8)
                        .x())
                .containsExactly(new double[] {1, 1}, within(1e-3));
    }

    @Test
    void aFunctionThatOnlyFadesHasNoRoot() {
        VectorFunction fading = scalar(x -> -Math.exp(-x));
        assertThat(Trace.of(VariationalInequality.ncp(fading)).result().isSolved())
                .isFalse();
        VariationalInequality capped = VariationalInequality.mcp(fading, new double[1], new double[] {100});
        assertThat(Trace.of(capped).x()[0]).isCloseTo(100, within(1e-5));
    }
}
