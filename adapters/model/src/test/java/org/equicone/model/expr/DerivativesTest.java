package org.equicone.model.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.equicone.model.expr.Expr.number;
import static org.equicone.model.expr.Expr.plus;
import static org.equicone.model.expr.Expr.times;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.equicone.model.expr.Derivatives.Partial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DerivativesTest {
    private static final double[] NONE = {};
    private static final Expr X = Expr.variable(0);
    private static final Expr Y = Expr.variable(1);

    private static double value(Expr e, double... x) {
        return e.value(NONE, j -> x[j]);
    }

    private static double[] gradient(List<Partial> partials, double... x) {
        double[] gradient = new double[x.length];
        partials.forEach(p -> gradient[p.index()] = value(p.value(), x));
        return gradient;
    }

    private static void assertMatchesDifferences(Expr e, List<Partial> partials, double... x) {
        double[] gradient = gradient(partials, x);
        for (int j = 0; j < x.length; j++) {
            double[] up = x.clone();
            double[] down = x.clone();
            up[j] += 1e-6;
            down[j] -= 1e-6;
            assertThat(gradient[j])
                    .isCloseTo((value(e, up) - value(e, down)) / 2e-6, within(1e-6 * (1 + Math.abs(gradient[j]))));
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"NUMBER", "PARAMETER", "VARIABLE"})
    void firstAndSecondDerivativesMatchDifferences(Operator operator) {
        Expr e = Expr.of(operator, times(X, Y), plus(Y, number(-0.6)));
        double[] x = {operator == Operator.ACOSH ? 2.3 : 0.7, 0.9};
        assertThat(value(e, x)).isFinite();
        assertMatchesDifferences(e, Derivatives.gradient(e), x);
        for (Partial first : Derivatives.gradient(e)) {
            assertMatchesDifferences(first.value(), Derivatives.gradient(first.value()), x);
        }
    }

    @Test
    void randomGraphsWithSharedNodesMatchDifferences() {
        Random random = new Random(1);
        List<Expr> nodes = new ArrayList<>();
        double[] x = random.doubles(30).toArray();
        for (int j = 0; j < x.length; j++) {
            nodes.add(Expr.variable(j));
        }
        for (int k = 0; k < 300; k++) {
            Expr a = nodes.get(nodes.size() - 1 - random.nextInt(30));
            Expr b = nodes.get(random.nextInt(nodes.size()));
            nodes.add(Expr.of(Operator.SIN, random.nextBoolean() ? plus(a, b) : times(a, b)));
        }
        List<Expr> rows = nodes.subList(320, 330);
        List<List<Partial>> jacobian = Derivatives.jacobian(rows);
        for (int i = 0; i < rows.size(); i++) {
            assertMatchesDifferences(rows.get(i), jacobian.get(i), x);
        }
    }

    @Test
    void aBranchThatIsNotTakenMayBeUndefined() {
        Expr root = Expr.power(X, 0.5);
        Expr e = plus(
                Expr.of(Operator.WHEN, Expr.of(Operator.LESS, Expr.ZERO, X), root),
                Expr.of(Operator.WHEN, Expr.of(Operator.LESS, Expr.ONE, X), root));
        assertThat(value(e, -1)).isZero();
        assertThat(gradient(Derivatives.gradient(e), -1)).containsExactly(0);
        assertThat(gradient(Derivatives.gradient(e), 4)).containsExactly(0.5);
    }

    @Test
    void exponentsAreDifferentiatedToo() {
        Expr e = times(Expr.variable(0), Expr.power(Expr.variable(1), Expr.variable(2)));
        List<Partial> partials = Derivatives.gradient(e);
        assertThat(gradient(partials, 3, 5, 2)).containsExactly(new double[] {25, 30, 75 * Math.log(5)}, within(1e-12));
    }

    @Test
    void deepAndRepeatedlySharedExpressionsCostTheirSize() {
        Expr e = X;
        for (int k = 0; k < 50_000; k++) {
            e = times(number(0.5), plus(e, e));
        }
        assertThat(value(e, 3)).isEqualTo(3);
        assertThat(gradient(Derivatives.gradient(e), 3)).containsExactly(1);
        assertThat(value(
                        new ExprGraph(List.of(e))
                                .substitute(l -> l == X ? Y : l)
                                .get(0),
                        3,
                        4))
                .isEqualTo(4);
    }

    @Test
    void inverseHyperbolicFunctionsKeepTheirDigits() {
        for (double a : new double[] {1e-20, 0.5, 30, 600}) {
            assertThat(Operator.ASINH.apply(Math.sinh(-a), 0)).isCloseTo(-a, within(1e-14 * a));
        }
        assertThat(Operator.ACOSH.apply(Math.cosh(2), 0)).isCloseTo(2, within(1e-14));
        assertThat(Operator.ATANH.apply(1e-20, 0)).isEqualTo(1e-20);
    }
}
