package org.equicone.testkit;

import static org.equicone.testkit.Arithmetic.dot;
import static org.equicone.testkit.Arithmetic.plus;
import static org.equicone.testkit.Arithmetic.scaled;
import static org.equicone.testkit.Arithmetic.vector;
import static org.equicone.testkit.Functions.dense;
import static org.equicone.testkit.Functions.rows;

import java.util.Arrays;
import org.equicone.api.VectorFunction;

/** The nonlinear maps of test problems from the literature, with their Jacobians. */
final class KnownMaps {
    private KnownMaps() {}

    /** Hayashi, Yamashita and Fukushima (2005): monotone, on K³ × K². */
    static VectorFunction hayashi() {
        return dense(
                5,
                5,
                x -> {
                    double a = Math.pow(2 * x[0] - x[1], 3);
                    double e = Math.exp(x[0] - x[2]);
                    double u = 3 * x[1] + 5 * x[2];
                    double s = u / Math.sqrt(1 + u * u);
                    return vector(
                            24 * a + e - 4 * x[3] + x[4],
                            -12 * a + 3 * s - 6 * x[3] - 7 * x[4],
                            -e + 5 * s - 3 * x[3] + 5 * x[4],
                            4 * x[0] + 6 * x[1] + 3 * x[2] - 1,
                            -x[0] + 7 * x[1] - 5 * x[2] + 2);
                },
                x -> {
                    double a = 3 * Math.pow(2 * x[0] - x[1], 2);
                    double e = Math.exp(x[0] - x[2]);
                    double s = Math.pow(1 + Math.pow(3 * x[1] + 5 * x[2], 2), -1.5);
                    return rows(
                            vector(48 * a + e, -24 * a, -e, -4, 1),
                            vector(-24 * a, 12 * a + 9 * s, 15 * s, -6, -7),
                            vector(-e, 15 * s, e + 25 * s, -3, 5),
                            vector(4, 6, 3, 0, 0),
                            vector(-1, 7, -5, 0, 0));
                });
    }

    static VectorFunction cubic() {
        return dense(
                3,
                3,
                x -> vector(
                        0.07 * Math.pow(x[0], 3) - 4, 0.04 * Math.pow(x[1], 3) - 3.93, 0.03 * Math.pow(x[2], 3) - 5.72),
                x -> rows(
                        vector(0.21 * x[0] * x[0], 0, 0),
                        vector(0, 0.12 * x[1] * x[1], 0),
                        vector(0, 0, 0.09 * x[2] * x[2])));
    }

    /** The gradient of exp(‖x − c‖²). */
    static VectorFunction steep(double[] c) {
        return VectorFunction.of(c.length, c.length, (x, out) -> {
                    double[] d = plus(x, -1, c);
                    System.arraycopy(scaled(2 * Math.exp(dot(d, d)), d), 0, out, 0, c.length);
                })
                .withJacobian((x, out) -> {
                    double[] d = plus(x, -1, c);
                    for (int i = 0; i < c.length; i++) {
                        for (int j = 0; j < c.length; j++) {
                            out[i][j] = Math.exp(dot(d, d)) * (4 * d[i] * d[j] + (i == j ? 2 : 0));
                        }
                    }
                });
    }

    static VectorFunction curvedConstraint() {
        return dense(
                2,
                2,
                x -> vector(8 - x[0] + 3 * x[1], 3 - x[0] * x[0] - 2 * x[0] + 2 * x[1] - x[1] * x[1]),
                x -> rows(vector(-1, 3), vector(-2 * x[0] - 2, 2 - 2 * x[1])));
    }

    /** Each player's gradient of yᵀAz + ‖y‖‖z‖ or yᵀBz + ‖y‖‖z‖ in their own strategy, at x = (y, z). */
    static VectorFunction robustGame() {
        double[][][] costs = {
            {{-1, -9, 11}, {10, -1, 4}, {3, 10, 1}}, // A
            {{-5, -1, 3}, {-4, 0, 1}, {-8, 5, 4}} // Bᵀ
        };
        return VectorFunction.of(6, 6, (x, out) -> {
                    for (int i = 0; i < 6; i++) {
                        double[] own = strategy(x, i / 3);
                        double[] other = strategy(x, 1 - i / 3);
                        out[i] = dot(costs[i / 3][i % 3], other) + x[i] * Math.sqrt(dot(other, other) / dot(own, own));
                    }
                })
                .withJacobian((x, out) -> {
                    for (int i = 0; i < 6; i++) {
                        double own = Math.sqrt(dot(strategy(x, i / 3), strategy(x, i / 3)));
                        double other = Math.sqrt(dot(strategy(x, 1 - i / 3), strategy(x, 1 - i / 3)));
                        for (int j = 0; j < 6; j++) {
                            out[i][j] = i / 3 == j / 3
                                    ? other / own * ((i == j ? 1 : 0) - x[i] * x[j] / (own * own))
                                    : costs[i / 3][i % 3][j % 3] + x[i] * x[j] / (own * other);
                        }
                    }
                });
    }

    private static double[] strategy(double[] x, int player) {
        return Arrays.copyOfRange(x, 3 * player, 3 * player + 3);
    }

    /** Fukushima (1986). */
    static VectorFunction fukushima() {
        return dense(
                3,
                3,
                x -> vector(
                        2 * x[0] + 0.2 * Math.pow(x[0], 3) - 0.5 * x[1] + 0.1 * x[2] - 4,
                        -0.5 * x[0] + x[1] + 0.1 * Math.pow(x[1], 3) + 0.5,
                        0.5 * x[0] - 0.2 * x[1] + 2 * x[2] - 0.5),
                x -> rows(
                        vector(2 + 0.6 * x[0] * x[0], -0.5, 0.1),
                        vector(-0.5, 1 + 0.3 * x[1] * x[1], 0),
                        vector(0.5, -0.2, 2)));
    }

    static VectorFunction kojimaShindo() {
        return dense(
                4,
                4,
                x -> vector(
                        3 * x[0] * x[0] + 2 * x[0] * x[1] + 2 * x[1] * x[1] + x[2] + 3 * x[3] - 6,
                        2 * x[0] * x[0] + x[0] + x[1] * x[1] + 10 * x[2] + 2 * x[3] - 2,
                        3 * x[0] * x[0] + x[0] * x[1] + 2 * x[1] * x[1] + 2 * x[2] + 9 * x[3] - 9,
                        x[0] * x[0] + 3 * x[1] * x[1] + 2 * x[2] + 3 * x[3] - 3),
                x -> rows(
                        vector(6 * x[0] + 2 * x[1], 2 * x[0] + 4 * x[1], 1, 3),
                        vector(4 * x[0] + 1, 2 * x[1], 10, 2),
                        vector(6 * x[0] + x[1], x[0] + 4 * x[1], 2, 9),
                        vector(2 * x[0], 6 * x[1], 2, 3)));
    }

    /** Marginal cost less marginal revenue of five firms; NaN where an output is negative. */
    static VectorFunction cournot() {
        double[] c = {10, 8, 6, 4, 2};
        double[] b = {1.2, 1.1, 1, 0.9, 0.8};
        return VectorFunction.of(5, 5, (x, out) -> {
                    double total = Arrays.stream(x).sum();
                    double price = Math.pow(5000 / total, 1 / 1.1);
                    Arrays.setAll(out, i -> c[i] + Math.pow(x[i] / 5, 1 / b[i]) - price + x[i] * price / (1.1 * total));
                })
                .withJacobian((x, out) -> {
                    double total = Arrays.stream(x).sum();
                    double fall = Math.pow(5000 / total, 1 / 1.1) / (1.1 * total);
                    for (int i = 0; i < 5; i++) {
                        Arrays.fill(out[i], fall * (1 - x[i] * (1 + 1 / 1.1) / total));
                        out[i][i] += fall + Math.pow(x[i] / 5, 1 / b[i] - 1) / (5 * b[i]);
                    }
                });
    }

    /** Mathiesen's Walrasian equilibrium, in (y, p₁, p₂, p₃). */
    static VectorFunction mathiesen() {
        return dense(
                4,
                4,
                x -> {
                    double income = 5 * x[2] + 3 * x[3];
                    return vector(
                            x[2] + x[3] - x[1], x[0] - 0.9 * income / x[1], 5 - x[0] - 0.1 * income / x[2], 3 - x[0]);
                },
                x -> rows(
                        vector(0, -1, 1, 1),
                        vector(1, 0.9 * (5 * x[2] + 3 * x[3]) / (x[1] * x[1]), -4.5 / x[1], -2.7 / x[1]),
                        vector(-1, 0, 0.3 * x[3] / (x[2] * x[2]), -0.3 / x[2]),
                        vector(-1, 0, 0, 0)));
    }
}
