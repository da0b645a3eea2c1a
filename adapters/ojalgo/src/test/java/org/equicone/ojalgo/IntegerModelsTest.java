package org.equicone.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.Sense;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerSolver;

/** Integer models with convex quadratic rows, against enumeration. */
class IntegerModelsTest {
    private static final int MODELS = 200;

    static IntStream seeds() {
        return IntStream.range(0, MODELS);
    }

    static IntStream someSeeds() {
        // The last ones have a relaxation without interior, or a gap that ojAlgo's own test takes for closed.
        return IntStream.concat(IntStream.range(0, 20), IntStream.of(367, 879, 1007, 1108));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void plainSolveMatchesEnumeration(int seed) {
        Seeded problem = new Seeded(seed);
        ExpressionsBasedModel model = problem.model(registered(seed % 3 == 0 ? "fb" : "nr"));
        Optimisation.Result result = problem.sense.solve(model);
        problem.assertOptimum(result);
        if (result.getState().isOptimal()) {
            assertThat(problem.model(registered("nr")).validate(result)).isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("someSeeds")
    void searchThatTheUserStartsMatchesEnumeration(int seed) {
        Seeded problem = new Seeded(seed);
        problem.assertOptimum(problem.sense.solve(problem.model(registered("nr")), IntegerSolver.INTEGRATION));
    }

    @Test
    void nodeThatMissesARowByRoundingIsKept() {
        assertThat(ball(registered("nr")).maximise(IntegerSolver.INTEGRATION).getValue())
                .isEqualTo(40);
        assertThat(ball(registered("nr")).maximise().toRawCopy1D()).containsExactly(3, 0, 0, 4);
        assertThat(ball(Optimisation.newEnvironment())
                        .maximise(EquiconeIntegration.fromConfiguration())
                        .getValue())
                .isEqualTo(40);
    }

    @Test
    void searchWithoutVerdictsClaimsNone() {
        var solver = Solvers.named("nr");
        var feeble =
                EquiconeIntegration.of(solver.withSettings(solver.settings().withIterationLimit(1)));
        assertThat(ball(Optimisation.newEnvironment()).maximise(feeble).getState())
                .isIn(State.FEASIBLE, State.FAILED);

        ExpressionsBasedModel late = ball(registered("nr"));
        late.options.time_abort = 0;
        assertThat(late.maximise().getState()).isSameAs(State.FAILED);
    }

    @Test
    void unboundedRelaxationIsNotCalledInfeasible() {
        ExpressionsBasedModel model = registered("nr").newModel();
        Variable x = model.addVariable("x").integer();
        Variable t = model.addVariable("t").integer().lower(0).weight(1);
        model.addExpression("cone").set(x, x, 1).set(t, t, -1).upper(0);
        assertThat(model.maximise().getState()).isSameAs(State.FAILED);
        assertThat(model.maximise(IntegerSolver.INTEGRATION).getState()).isSameAs(State.FAILED);
    }

    @Test
    void tinyValueOfABinaryDoesNotPassForZero() {
        ExpressionsBasedModel model = registered("nr").newModel();
        Variable open = model.addVariable("open").binary().weight(-3);
        Variable flow = model.addVariable("flow").lower(0).weight(2);
        model.addExpression("link").set(flow, 1).set(open, -1e7).upper(0);
        model.addExpression("disc").set(flow, flow, 1).upper(4);
        assertThat(model.maximise().toRawCopy1D()).containsExactly(new double[] {1, 2}, within(1e-7));
    }

    private static ExpressionsBasedModel ball(Optimisation.Environment environment) {
        ExpressionsBasedModel model = environment.newModel();
        Expression ball = model.addExpression("ball").upper(26.5);
        Expression sum = model.addExpression("sum").upper(7);
        int[] gains = {4, 1, 1, 7};
        for (int j = 0; j < gains.length; j++) {
            Variable x = model.addVariable("x" + j).integer().lower(0).upper(4).weight(gains[j]);
            ball.set(x, x, j == 1 ? 3 : 1);
            sum.set(x, 1);
        }
        return model;
    }

    static Optimisation.Environment registered(String provider) {
        Optimisation.Environment environment = Optimisation.newEnvironment();
        environment.addIntegration(EquiconeIntegration.of(Solvers.named(provider)));
        return environment;
    }

    /**
     * The best cᵀx + gain·y − curvature·‖x‖² over integers x with ‖Fx‖² + aᵀx + y² ≤ radius and one linear row. The
     * continuous y is there if the gain is not zero, and its best value is a square root. Whole radii make rows tight.
     */
    static final class Seeded {
        final Sense sense;
        final int n;
        final int[] lower;
        final int[] upper;
        final int[] c;
        final int[] a;
        final int[] row;
        final int[][] q;
        final double radius;
        final int limit;
        final boolean equation;
        final double gain;
        final double curvature;

        Seeded(int seed) {
            SplittableRandom random = new SplittableRandom(seed);
            sense = random.nextBoolean() ? Sense.MAX : Sense.MIN;
            n = random.nextInt(2, 5);
            lower = random.ints(n, -3, 1).toArray();
            upper = IntStream.of(lower).map(bound -> bound + random.nextInt(7)).toArray();
            c = random.ints(n, -7, 8).toArray();
            a = random.ints(n, -2, 3).toArray();
            row = random.ints(n, -2, 4).toArray();
            q = new int[n][n];
            for (int k = random.nextInt(n + 1); k >= 0; k--) {
                int[] f = random.ints(n, -2, 3).toArray();
                f[k % n] = 1;
                for (int i = 0; i < n * n; i++) {
                    q[i / n][i % n] += f[i / n] * f[i % n];
                }
            }
            radius = random.nextInt(1, 60) / 2.0;
            limit = random.nextInt(-1, 6);
            equation = random.nextInt(4) == 0;
            gain = random.nextInt(3) == 0 ? random.nextDouble(0.5, 4) : 0;
            curvature = random.nextInt(4) == 0 ? 0.75 : 0;
        }

        ExpressionsBasedModel model(Optimisation.Environment environment) {
            ExpressionsBasedModel model = environment.newModel();
            Expression objective = model.addExpression("objective").weight(sense == Sense.MAX ? 1 : -1);
            Expression ball = model.addExpression("ball").upper(radius);
            Expression line = model.addExpression("line").upper(limit).lower(equation ? limit : null);
            for (int j = 0; j < n; j++) {
                model.addVariable("x" + j).integer().lower(lower[j]).upper(upper[j]);
            }
            for (int j = 0; j < n; j++) {
                objective.set(j, c[j]).set(j, j, -curvature);
                line.set(j, row[j]);
                ball.set(j, a[j]);
                for (int i = 0; i < n; i++) {
                    ball.set(i, j, q[i][j]);
                }
            }
            if (gain > 0) {
                Variable y = model.addVariable("y");
                objective.set(y, gain);
                ball.set(y, y, 1);
            }
            return model;
        }

        void assertOptimum(Optimisation.Result result) {
            double best = best(new int[n], 0);
            if (best == Double.NEGATIVE_INFINITY) {
                // ojAlgo has its own word for a model whose fixed variables break a row.
                assertThat(result.getState()).isIn(State.INFEASIBLE, State.INVALID);
            } else {
                assertThat(result.getState().isOptimal())
                        .as("%s for %s", result, best)
                        .isTrue();
                assertThat(result.getValue())
                        .isCloseTo(sense == Sense.MAX ? best : -best, within(1e-6 * Math.max(1, Math.abs(best))));
            }
        }

        private double best(int[] x, int next) {
            double best = Double.NEGATIVE_INFINITY;
            if (next < n) {
                for (x[next] = lower[next]; x[next] <= upper[next]; x[next]++) {
                    best = Math.max(best, best(x, next + 1));
                }
                return best;
            }
            double room = radius;
            double value = 0;
            int sum = 0;
            for (int j = 0; j < n; j++) {
                value += c[j] * x[j] - curvature * x[j] * x[j];
                sum += row[j] * x[j];
                room -= a[j] * x[j];
                for (int i = 0; i < n; i++) {
                    room -= q[i][j] * x[i] * x[j];
                }
            }
            return room >= 0 && (equation ? sum == limit : sum <= limit) ? value + gain * Math.sqrt(room) : best;
        }
    }
}
