package consumer;

import java.util.Locale;
import org.equicone.api.Cones;
import org.equicone.api.Soccp;
import org.equicone.spi.Solvers;

/** A user's program, which names no provider. */
public class Main {
    public static void main(String[] args) {
        double[][] m = {{21, -9, 18}, {-9, 4, -7}, {18, -7, 19}};
        var result = Solvers.fromConfiguration().solve(Soccp.linear(m, new double[] {3, 7, 1}, Cones.secondOrder(3)));
        System.out.printf(
                Locale.ROOT,
                "%s by %s at %.5f, as a module: %b%n",
                result.status(),
                result.solver(),
                result.x()[0],
                Main.class.getModule().isNamed());
    }
}
