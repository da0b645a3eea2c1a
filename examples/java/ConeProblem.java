import java.util.Locale;
import org.equicone.api.Cones;
import org.equicone.api.Result;
import org.equicone.api.Soccp;
import org.equicone.spi.Solvers;

/** Finds x and y = Mx + q, both in the second-order cone, with xᵀy = 0. */
public class ConeProblem {
    public static void main(String[] args) {
        double[][] m = {{21, -9, 18}, {-9, 4, -7}, {18, -7, 19}};
        double[] q = {3, 7, 1};

        Result result = Solvers.fromConfiguration().solve(Soccp.linear(m, q, Cones.secondOrder(3)));

        double[] x = result.x();
        System.out.printf(Locale.ROOT, "%s: x = (%.4f, %.4f, %.4f)%n", result.status(), x[0], x[1], x[2]);
    }
}
