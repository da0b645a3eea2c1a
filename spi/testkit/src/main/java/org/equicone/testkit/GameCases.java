package org.equicone.testkit;

import java.util.List;
import java.util.Random;
import org.equicone.api.Cones;
import org.equicone.api.Problem;
import org.equicone.api.VariationalInequality;

/** Robust Nash games. Each has an equilibrium, but a descent on the residual seldom finds it. */
final class GameCases {
    private static final int STRATEGIES = 30;

    private GameCases() {}

    static List<Case> all() {
        return List.of(
                new Case("robust Nash games with uncertain costs", trial -> solve(trial, false)),
                new Case("robust Nash games with an uncertain rival", trial -> solve(trial, true)));
    }

    private static void solve(Trial trial, boolean uncertainRival) {
        Random random = new Random(1);
        for (int k = 0; k < 3; k++) {
            trial.needing(Capability.NON_MONOTONE).solve(game(random, uncertainRival));
        }
    }

    /**
     * A player who mixes by y against z pays yᵀAz + 0.1s, with s ≥ ‖y‖ for uncertain costs and s ≥ ‖Aᵀy‖ for an uncertain
     * rival. Its unknowns are (s, y), and its rows the cone, y ≥ 0 and Σy = 1.
     */
    private static Problem game(Random random, boolean uncertainRival) {
        int size = STRATEGIES + 1;
        double[][] m = new double[2 * size][2 * size];
        double[][] a = new double[4 * size][2 * size];
        double[] q = new double[m.length];
        double[] b = new double[a.length];
        for (int s = 0; s < m.length; s += size) {
            int head = 2 * s;
            int sum = head + 2 * size - 1;
            q[s] = 0.1;
            a[head][s] = 1;
            b[sum] = -1;
            for (int i = 1; i < size; i++) {
                a[head + STRATEGIES + i][s + i] = 1;
                a[sum][s + i] = 1;
                for (int j = 1; j < size; j++) {
                    m[s + i][size - s + j] = random.nextGaussian();
                    a[head + j][s + i] = uncertainRival ? m[s + i][size - s + j] : i == j ? 1 : 0;
                }
            }
        }
        Cones player = Cones.product(Cones.secondOrder(size), Cones.nonnegative(STRATEGIES), Cones.zero(1));
        return VariationalInequality.of(Functions.affine(m, q), Functions.affine(a, b), Cones.product(player, player));
    }
}
