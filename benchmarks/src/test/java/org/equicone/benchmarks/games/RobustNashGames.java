package org.equicone.benchmarks.games;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Solver;
import org.equicone.api.SparseMatrix;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;
import org.equicone.spi.Solvers;

/**
 * Solves 100 robust Nash games (Hayashi, Yamashita and Fukushima, 2005) with the configured solver. Each of two players
 * mixes n strategies by y, against the other's z, at the worst-case cost yᵀAz + ρ‖Cy‖. If the costs A are uncertain,
 * C = I. If the rival's mix is, C is Aᵀ with the mean of each column taken out.
 */
public final class RobustNashGames {
    private static final int GAMES = 100;
    private static final int[] SIZES = {20, 50, 100};

    private RobustNashGames() {}

    public static void main(String[] arguments) {
        Solver solver = Solvers.fromConfiguration();
        int solved = 0;
        for (int seed = 0; seed < GAMES; seed++) {
            int n = SIZES[seed % SIZES.length];
            boolean uncertainRival = seed % 2 == 0;
            Result result = solver.solve(game(n, uncertainRival, seed, 1));
            solved += result.isSolved() ? 1 : 0;
            System.out.println(
                    seed + ": " + n + " strategies, uncertain " + (uncertainRival ? "rival: " : "costs: ") + result);
        }
        System.out.println("solved " + solved + " of " + GAMES);
    }

    /** The unknowns are each player's y, and then its bound on ‖Cy‖. The costs are up to 10 units in size. */
    static Problem game(int n, boolean uncertainRival, long seed, double unit) {
        SplittableRandom random = new SplittableRandom(seed);
        int width = n + 1;
        SparseMatrix.Builder f = SparseMatrix.builder(2 * width, 2 * width);
        SparseMatrix.Builder g = SparseMatrix.builder(4 * width, 2 * width);
        double[] q = new double[2 * width];
        double[] b = new double[4 * width];
        Cones.Builder cones = Cones.builder();
        for (int own = 0; own <= width; own += width) {
            int sum = 2 * own + n;
            cones.add(ConeKind.NONNEGATIVE, n).add(ConeKind.ZERO, 1).add(ConeKind.SECOND_ORDER, width);
            b[sum] = -1;
            g.add(sum + 1, own + n, 1);
            q[own + n] = uncertainRival ? 0.1 : 1;
            for (int i = 0; i < n; i++) {
                double[] costs = random.doubles(n, -10 * unit, 10 * unit).toArray();
                double mean = Arrays.stream(costs).sum() / n;
                g.add(2 * own + i, own + i, 1).add(sum, own + i, 1);
                for (int j = 0; j < n; j++) {
                    f.add(own + i, width - own + j, costs[j]);
                    if (uncertainRival || i == j) {
                        g.add(sum + 2 + j, own + i, uncertainRival ? costs[j] - mean : unit);
                    }
                }
            }
        }
        return VariationalInequality.of(
                        VectorFunction.affine(f.build(), q), VectorFunction.affine(g.build(), b), cones.build())
                .withScale(Math.min(1, unit));
    }
}
