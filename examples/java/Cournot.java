import java.util.Arrays;
import java.util.Locale;
import org.equicone.api.Point;
import org.equicone.api.Result;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;
import org.equicone.spi.Solvers;

/** The Nash equilibrium of five firms: a nonlinear complementarity problem, with no derivatives given. */
public class Cournot {
    public static void main(String[] args) {
        double[] cost = {10, 8, 6, 4, 2};
        double[] elasticity = {1.2, 1.1, 1, 0.9, 0.8};
        // A firm produces until its marginal cost meets its marginal revenue. Negative outputs give NaN, which is fine.
        VectorFunction marginalLoss = VectorFunction.of(5, 5, (x, out) -> {
            double total = Arrays.stream(x).sum();
            double price = Math.pow(5000 / total, 1 / 1.1);
            for (int i = 0; i < 5; i++) {
                out[i] = cost[i] + Math.pow(x[i] / 5, 1 / elasticity[i]) - price * (1 - x[i] / (1.1 * total));
            }
        });

        Result result = Solvers.fromConfiguration()
                .solve(VariationalInequality.ncp(marginalLoss), Point.of(new double[] {10, 10, 10, 10, 10}));

        System.out.println(result.status());
        for (int i = 0; i < 5; i++) {
            System.out.printf(Locale.ROOT, "firm %d makes %.3f%n", i + 1, result.x()[i]);
        }
    }
}
