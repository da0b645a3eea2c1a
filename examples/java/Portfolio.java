import java.util.Locale;
import org.equicone.ojalgo.EquiconeIntegration;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/**
 * The portfolio with the best expected return under a limit on its volatility. The limit is a quadratic constraint,
 * which ojAlgo cannot solve by itself. The numbers are made up. Run it from the distribution's folder:
 *
 * <pre>java -cp "lib/*" examples/java/Portfolio.java</pre>
 */
public final class Portfolio {
    private Portfolio() {}

    public static void main(String[] arguments) {
        String[] assets = {"bonds", "property", "stocks", "ventures"};
        double[] returns = {0.03, 0.06, 0.09, 0.13};
        double[][] covariance = {
            {0.0016, 0.0008, 0.0007, 0.0000},
            {0.0008, 0.0100, 0.0072, 0.0060},
            {0.0007, 0.0072, 0.0324, 0.0270},
            {0.0000, 0.0060, 0.0270, 0.0900}
        };
        double volatility = 0.10;

        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Expression budget = model.addExpression("budget").level(1);
        for (int i = 0; i < assets.length; i++) {
            budget.set(model.addVariable(assets[i]).lower(0).weight(returns[i]), 1);
        }
        Expression risk = model.addExpression("risk").upper(volatility * volatility);
        for (int i = 0; i < assets.length; i++) {
            for (int j = 0; j < assets.length; j++) {
                risk.set(i, j, covariance[i][j]);
            }
        }

        Optimisation.Result result = model.maximise(EquiconeIntegration.fromConfiguration());

        System.out.println(result.getState());
        for (int i = 0; i < assets.length; i++) {
            print(assets[i], result.doubleValue(i));
        }
        print("expected return", result.getValue());
        print("volatility", Math.sqrt(risk.evaluate(result).doubleValue()));
        for (var dual : result.getDualValues()) {
            if (dual.getKey().getKey().equals(risk)) {
                // The dual prices the variance, which grows at twice the volatility.
                print("return per volatility", 2 * volatility * dual.doubleValue());
            }
        }
    }

    private static void print(String name, double value) {
        System.out.printf(Locale.ROOT, "%-22s %.4f%n", name, value);
    }
}
