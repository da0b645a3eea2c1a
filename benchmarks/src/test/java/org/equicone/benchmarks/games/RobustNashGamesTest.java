package org.equicone.benchmarks.games;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.equicone.api.ConicProgram;
import org.equicone.api.Result;
import org.equicone.api.Solver;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;
import org.equicone.spi.Solvers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RobustNashGamesTest {
    @ParameterizedTest
    @CsvSource({"20, true, 1", "20, false, 1e-6", "50, true, 1e-6", "50, false, 1", "50, false, 1e6", "100, false, 1"})
    void noPlayerHasABetterReply(int n, boolean uncertainRival, double unit) {
        VariationalInequality game = (VariationalInequality) RobustNashGames.game(n, uncertainRival, n, unit);
        VectorFunction.Affine set = game.constraints().asAffine().orElseThrow();
        for (String id : new String[] {"nr", "fb"}) {
            Solver solver = Solvers.named(id);
            Result result = solver.solve(game);
            assertThat(result.isSolved()).as("%s", result).isTrue();

            // With the rivals' mixes fixed, the best replies solve one conic program.
            double[] x = result.x();
            double[] prices = result.functionValue();
            double paid = IntStream.range(0, x.length)
                    .mapToDouble(j -> prices[j] * x[j])
                    .sum();
            Result replies = solver.solve(ConicProgram.minimize(prices, set.matrix(), set.constant(), game.cones()));
            assertThat(replies.objective().orElseThrow()).isCloseTo(paid, within(1e-5 * unit));
        }
    }
}
