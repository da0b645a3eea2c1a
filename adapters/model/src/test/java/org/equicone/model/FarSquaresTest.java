package org.equicone.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.equicone.api.Status;
import org.equicone.spi.Solvers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small figures far from the origin, as in map coordinates. Lengths are in radii, from the centre. */
class FarSquaresTest {
    private record Figure(String provider, double centre, double radius, Model model, Variable x, Variable y) {
        Expression u() {
            return x.minus(centre).divide(radius);
        }

        Expression v() {
            return y.plus(0.7 * centre).divide(radius);
        }

        Expression squaredDistance(double a, double b) {
            return u().minus(a).square().plus(v().minus(b).square());
        }

        void requireDisc() {
            model.require(
                    "disc",
                    x.minus(centre).square().plus(y.plus(0.7 * centre).square()).atMost(radius * radius));
        }

        Solution solve() {
            return model.solve(Solvers.named(provider));
        }

        void assertMinimum(Expression objective, double value) {
            model.minimize(objective);
            Solution solution = solve();
            assertThat(solution.isSolved()).as(solution.toString()).isTrue();
            assertThat(solution.value(objective)).isCloseTo(value, within(1e-6 + 1e-14 * centre / radius));
        }

        @Override
        public String toString() {
            return provider + ": " + radius + " at " + centre;
        }
    }

    static List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        for (String provider : List.of("nr", "fb")) {
            for (double[] size :
                    new double[][] {{0, 1}, {300, 1}, {5e6, 1}, {5432109.876, 0.01}, {5e9, 1}, {5, 1e-6}, {5e12, 1e6}
                    }) {
                Model model = new Model();
                figures.add(new Figure(provider, size[0], size[1], model, model.variable("x"), model.variable("y")));
            }
        }
        return figures;
    }

    @ParameterizedTest
    @MethodSource("figures")
    void aDiscIsCutByABoundAndByARow(Figure f) {
        f.requireDisc();
        f.assertMinimum(f.v(), -1);
        f.x.lower(f.centre + f.radius / 2);
        f.assertMinimum(f.v(), -Math.sqrt(0.75));
        f.model.require("cut", f.u().plus(f.v()).atLeast(0.2));
        f.assertMinimum(f.v(), -0.6);
    }

    @ParameterizedTest
    @MethodSource("figures")
    void aNormIsAsGoodAsSquares(Figure f) {
        f.model.require("disc", Expression.norm(f.u(), f.v()).atMost(1));
        f.model.require("cut", f.u().plus(f.v()).atLeast(0.2));
        f.assertMinimum(f.v(), -0.6);
        f.x.upper(f.centre - 0.61 * f.radius);
        assertThat(f.solve().status()).isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @MethodSource("figures")
    void aSmoothObjectiveSeesTheDiscToo(Figure f) {
        f.requireDisc();
        f.x.lower(f.centre + f.radius / 2);
        f.assertMinimum(f.v().exp(), Math.exp(-Math.sqrt(0.75)));
    }

    @ParameterizedTest
    @MethodSource("figures")
    void theOutsideOfADiscIsNotTakenToAlwaysHold(Figure f) {
        f.model.require("outside", f.squaredDistance(0, 0).atLeast(1));
        f.x.start(f.centre + 2 * f.radius);
        f.assertMinimum(f.squaredDistance(0.25, 0), 0.75 * 0.75);
    }

    @ParameterizedTest
    @MethodSource("figures")
    void aHyperbolaIsNotTakenForItsCone(Figure f) {
        Variable t = f.model.variable("t").bounds(0, 0.75);
        f.model.require("hyperbola", f.u().square().minus(t.square()).atMost(1));
        f.model.maximize(f.u());
        Solution solution = f.solve();
        assertThat(solution.status()).isNotIn(Status.INFEASIBLE, Status.UNBOUNDED);
        if (solution.isSolved()) {
            assertThat(solution.value(f.u())).isCloseTo(1.25, within(1e-5));
        }
    }

    @ParameterizedTest
    @MethodSource("figures")
    void aRowThatJustMissesTheDiscIsInfeasible(Figure f) {
        f.requireDisc();
        f.model.require("cut", f.u().plus(f.v()).atLeast(1.5));
        f.model.minimize(f.v());
        Solution solution = f.solve();
        assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(solution.causes().orElseThrow().names()).hasSize(2);
    }

    @ParameterizedTest
    @MethodSource("figures")
    void aDiscBesideARunawayIsUnbounded(Figure f) {
        f.requireDisc();
        f.x.lower(f.centre + f.radius / 2);
        f.model.minimize(f.model.variable("z"));
        Solution solution = f.solve();
        assertThat(solution.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(solution.value(f.squaredDistance(0, 0))).isLessThan(1 + 1e-5);
    }

    @ParameterizedTest
    @MethodSource("figures")
    void aPointIsProjectedOnALineAndOnALens(Figure f) {
        f.model.require("line", f.u().plus(f.v()).atLeast(0.02));
        f.assertMinimum(f.squaredDistance(-1, -1), 2 * 1.01 * 1.01);
        f.requireDisc();
        f.model.require("other", f.squaredDistance(1.2, 0).atMost(1));
        f.assertMinimum(f.squaredDistance(0.6, 3), 2.2 * 2.2);
    }

    @ParameterizedTest
    @MethodSource("figures")
    void aTiltedEllipseAParabolaAndACone(Figure f) {
        f.model.require(
                "ellipse",
                f.u().plus(f.v())
                        .square()
                        .plus(f.u().minus(f.v()).square().divide(9))
                        .atMost(1));
        f.assertMinimum(f.u(), -Math.sqrt(2.5));
        Variable s = f.model.variable("s");
        f.model.require("parabola", f.u().square().minus(s).atMost(1));
        f.assertMinimum(s.plus(f.u()), -1.25);
        Variable t = f.model.variable("t").lower(0);
        f.model.require("cone", f.squaredDistance(2, 2).atMost(t.square()));
        f.assertMinimum(t, 3 / Math.sqrt(2));
    }
}
