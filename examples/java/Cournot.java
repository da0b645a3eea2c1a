import java.util.Locale;
import org.equicone.model.Expression;
import org.equicone.model.Model;
import org.equicone.model.Solution;
import org.equicone.model.Variable;
import org.equicone.spi.Solvers;

/** The Nash equilibrium of five firms: a nonlinear complementarity problem, written from each firm's profit. */
public class Cournot {
    public static void main(String[] args) {
        double[] unitCost = {10, 8, 6, 4, 2};
        double[] elasticity = {1.2, 1.1, 1, 0.9, 0.8};

        Model model = new Model();
        Variable[] output = model.variables("output", 5);
        Expression price = Expression.sum(output).divide(5000).pow(-1 / 1.1);
        for (int i = 0; i < 5; i++) {
            Variable q = output[i].lower(0).start(10);
            double power = 1 + 1 / elasticity[i];
            Expression cost = q.times(unitCost[i]).plus(q.divide(5).pow(power).times(5 / power));
            // A firm produces until one more unit would lower its profit.
            model.complement("firm " + (i + 1), q, cost.minus(price.times(q)).derivative(q));
        }

        Solution solution = model.solve(Solvers.fromConfiguration());

        System.out.println(solution.status());
        for (int i = 0; i < 5; i++) {
            System.out.printf(Locale.ROOT, "firm %d makes %.3f%n", i + 1, solution.value(output[i]));
        }
    }
}
