import java.util.Locale;
import org.equicone.api.Solver;
import org.equicone.model.Model;
import org.equicone.model.Parameter;
import org.equicone.model.Solution;
import org.equicone.model.Variable;
import org.equicone.spi.Solvers;

/** Minimises x over the unit disc cut by x + y ≥ h, for rising h, until a certificate proves that nothing is left. */
public class CutDisc {
    public static void main(String[] args) {
        Model model = new Model();
        Variable x = model.variable("x");
        Variable y = model.variable("y");
        Parameter h = model.parameter("h", 0);
        model.require("disc", x.square().plus(y.square()).atMost(1));
        model.require("cut", x.plus(y).atLeast(h));
        model.minimize(x);

        // The disc becomes a second-order cone, and each solve starts from the last answer.
        Solver solver = Solvers.fromConfiguration();
        for (double height : new double[] {0.2, 1.4, 1.5}) {
            h.set(height);
            Solution solution = model.solve(solver);
            System.out.printf(Locale.ROOT, "h = %.1f: %s", height, solution.status());
            if (solution.isSolved()) {
                System.out.printf(Locale.ROOT, " at (%.3f, %.3f)", solution.value(x), solution.value(y));
            }
            System.out.println();
        }
    }
}
