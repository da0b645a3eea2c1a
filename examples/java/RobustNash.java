import static org.equicone.model.Expression.dot;
import static org.equicone.model.Expression.sum;

import java.util.Locale;
import org.equicone.api.Cones;
import org.equicone.api.Solver;
import org.equicone.model.Expression;
import org.equicone.model.Model;
import org.equicone.model.Parameter;
import org.equicone.model.Solution;
import org.equicone.model.Variable;
import org.equicone.spi.Solvers;

/**
 * A game of two players with mixed strategies, each of whom knows the other's strategy only to within a distance ρ and
 * plans for the worst, after Hayashi, Yamashita and Fukushima, "Robust Nash equilibria and second-order cone
 * complementarity problems" (2005). The costs are made up.
 */
public class RobustNash {
    public static void main(String[] args) {
        // A player's cost: a row for each of the rival's moves, and a column for each of the player's own.
        double[][] first = {{2, -3, 4}, {5, 1, -2}, {-4, 6, 1}};
        double[][] second = {{1, -4, 3}, {2, 0, -3}, {-1, 5, 2}};

        Model model = new Model();
        Parameter doubt = model.parameter("doubt", 0);
        Variable[] x = model.variables("x", 3, 0, 1);
        Variable[] y = model.variables("y", 3, 0, 1);
        Expression firstCost = addPlayer(model, "first", first, x, y, doubt);
        Expression secondCost = addPlayer(model, "second", second, y, x, doubt);

        Solver solver = Solvers.fromConfiguration();
        for (double rho : new double[] {0.01, 0.1, 0.5}) {
            doubt.set(rho);
            Solution solution = model.solve(solver);
            System.out.printf(Locale.ROOT, "doubt %.2f: %s%n", rho, solution.status());
            print("first", solution.values(x), solution.value(firstCost));
            print("second", solution.values(y), solution.value(secondCost));
        }
    }

    /**
     * With c the player's cost against each of the rival's moves, the worst cost is cᵀrival + ρ‖c − mean(c)‖: an error
     * in the rival's probabilities adds up to zero.
     */
    private static Expression addPlayer(
            Model model, String name, double[][] costs, Variable[] own, Variable[] rival, Parameter rho) {
        int moves = rival.length;
        Expression mean = sum(moves, k -> dot(costs[k], own)).divide(moves);
        Variable spread = model.variable(name + " spread");
        Expression[] cone = new Expression[1 + moves];
        cone[0] = spread;
        for (int k = 0; k < moves; k++) {
            cone[1 + k] = dot(costs[k], own).minus(mean);
        }
        model.cone(name + " risk", Cones.secondOrder(cone.length), cone);
        model.require(name + " probabilities", sum(own).equalTo(1));

        Expression worst = sum(moves, k -> dot(costs[k], own).times(rival[k])).plus(rho.times(spread));
        model.addOperator(own, worst.gradient(own));
        model.addOperator(new Variable[] {spread}, worst.gradient(spread));
        return worst;
    }

    private static void print(String name, double[] p, double cost) {
        System.out.printf(
                Locale.ROOT, "  %-6s plays (%.4f, %.4f, %.4f) at a worst cost of %.4f%n", name, p[0], p[1], p[2], cost);
    }
}
