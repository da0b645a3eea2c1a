package org.equicone.model.conic;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Soccp;
import org.equicone.api.Solver;
import org.equicone.api.SparseMatrix;
import org.equicone.api.Status;
import org.equicone.api.VariationalInequality;
import org.equicone.api.explain.Explanation;
import org.equicone.search.SolveSeries;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Explanations of the API's problems, which need a provider, and their translation into a model's terms. */
@ParameterizedClass
@ValueSource(strings = {"nr", "fb"})
class ExplanationTest {
    private final Solver solver;
    private final ConicModel model = new ConicModel();

    ExplanationTest(String provider) {
        solver = Solvers.named(provider);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void conflictAmongRandomRowsIsIrreducible(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] a = new double[60][];
        double[] b = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            double unit = Math.pow(10, random.nextInt(-3, 4));
            a[i] = random.doubles(6, -unit, unit).toArray();
            b[i] = unit * random.nextDouble(-1, 1);
        }
        int[] rows = explain(feasibility(a, b, IntStream.range(0, a.length).toArray()))
                .conditions();
        // By Helly's theorem, an irreducible conflict in six unknowns has at most seven rows.
        assertThat(rows).hasSizeBetween(2, 7);
        assertThat(solver.solve(feasibility(a, b, rows)).status()).isSameAs(Status.INFEASIBLE);
        for (int left : rows) {
            int[] rest = Arrays.stream(rows).filter(row -> row != left).toArray();
            assertThat(solver.solve(feasibility(a, b, rest)).status()).isSameAs(Status.SOLVED);
        }
    }

    @Test
    void complementarityProblemNamesFunctionsAndSigns() {
        SparseMatrix m = SparseMatrix.of(new double[][] {{1, 0, 0}, {0, 0, -1}, {0, 1, 0}});
        double[] q = {-1, -1, 1};
        Explanation linear = explain(Soccp.linear(m, q, Cones.nonnegative(3)));
        assertThat(linear.conditions()).containsExactly(1);
        assertThat(linear.variables()).containsExactly(2);
        assertThat(explain(VariationalInequality.lcp(m, q)).names())
                .satisfiesExactly(
                        bound -> assertThat(bound).contains("x[2]"),
                        balance -> assertThat(balance).isEqualTo("balance in x[1]"));
    }

    @Test
    void rowsAndBoundsAreStatedInTheModelsTerms() {
        int x = model.addVariable("x", 0, 3);
        int y = model.addVariable("y", 2.5, 2.5);
        int z = model.addVariable("z", 0, 100);
        int shift = model.addVariable("shift", 7, 7);
        model.addRow("spare", NEGATIVE_INFINITY, f().add(x, 1).add(z, 1), 50);
        model.addRow("demand", 13, f().add(z, 1).add(shift, 1), 90);
        model.addRow("supply", 7, f().add(z, 1).add(x, -1).add(y, -1).add(shift, 1), 7);
        ModelDiagnosis conflict = explainModel();
        assertThat(conflict.names())
                .containsExactly("row demand >= 13", "row supply = 7", "bound x <= 3", "bound y = 2.5");
        assertThat(conflict.irreducible()).isTrue();
    }

    @Test
    void quadraticConeBringsTheBoundThatMadeItOne() {
        int t = model.addVariable("t", 0, POSITIVE_INFINITY);
        int x = model.addVariable("x", 2, POSITIVE_INFINITY);
        model.addRow("cone", NEGATIVE_INFINITY, f().add(x, x, 1).add(t, t, -1), 0);
        model.addRow("cap", NEGATIVE_INFINITY, f().add(t, 1), 1);
        assertThat(explainModel().names())
                .containsExactly("row cone <= 0", "row cap <= 1", "bound t >= 0", "bound x >= 2");
    }

    @Test
    void powerConeKeepsItsExponent() {
        int u = model.addVariable("u", 0, 16);
        int w = model.addVariable("w", 3, 50);
        model.addCone("mean", Cones.power(0.25), List.of(f().add(u, 1), f().addConstant(1), f().add(w, 1)));
        assertThat(explainModel().names()).containsExactly("cone mean", "bound u <= 16", "bound w >= 3");
    }

    @Test
    void onlyTheVariablesThatMustRunAwayAreNamed() {
        QuadraticFunction cost = f();
        for (int j = 0; j < 6; j++) {
            cost.add(model.addVariable("idle" + j, 0, POSITIVE_INFINITY), j % 2);
        }
        int sell = model.addVariable("sell", 0, POSITIVE_INFINITY);
        int stock = model.addVariable("stock", NEGATIVE_INFINITY, 5);
        model.addRow("balance", 5, f().add(sell, 1).add(stock, 1), 5);
        model.minimize(cost.add(sell, -1).add(1, 1, 1));
        ModelDiagnosis conflict = explainModel();
        assertThat(conflict.names()).containsExactly("sell", "stock");
        assertThat(conflict.runaways())
                .extracting(runaway -> Math.signum(runaway.rate()))
                .containsExactly(1.0, -1.0);
    }

    @Test
    void withoutTimeTheResultsOwnCertificateStands() {
        ConicProgram program =
                feasibility(new double[][] {{1}, {-1}, {-2}}, new double[] {-3, 1, 1}, new int[] {0, 1, 2});
        Result result = solver.solve(program);
        Solver hurried = solver.withSettings(solver.settings().withTimeLimit(Duration.ZERO));
        Explanation explanation = Explanation.of(program, result, hurried).orElseThrow();
        assertThat(explanation.certificate().y())
                .isEqualTo(result.certificate().orElseThrow().y());
        assertThat(explanation.isIrreducible()).isFalse();

        ConicProgram other = feasibility(new double[][] {{1}, {1}, {1}}, new double[3], new int[] {0, 1, 2});
        assertThat(Explanation.of(other, solver.solve(other), solver)).isEmpty();
        assertThatThrownBy(() -> Explanation.of(other, result, solver)).isInstanceOf(InvalidInputException.class);
    }

    private Explanation explain(Problem problem) {
        Explanation explanation =
                Explanation.of(problem, solver.solve(problem), solver).orElseThrow();
        assertThat(problem.isProvedInfeasibleBy(explanation.certificate())).isTrue();
        assertThat(explanation.isIrreducible()).isTrue();
        double[] y = explanation.certificate().y();
        assertThat(IntStream.range(0, y.length).filter(i -> y[i] != 0).toArray())
                .isEqualTo(explanation.conditions());
        return explanation;
    }

    private ModelDiagnosis explainModel() {
        ConicForm form = ConicForm.of(model);
        return form.explain(form.solve(new SolveSeries(solver).stage("")), solver)
                .orElseThrow();
    }

    private static ConicProgram feasibility(double[][] a, double[] b, int[] rows) {
        return ConicProgram.minimize(
                new double[a[0].length],
                SparseMatrix.of(Arrays.stream(rows).mapToObj(i -> a[i]).toArray(double[][]::new)),
                Arrays.stream(rows).mapToDouble(i -> b[i]).toArray(),
                Cones.nonnegative(rows.length));
    }

    private static QuadraticFunction f() {
        return new QuadraticFunction();
    }
}
