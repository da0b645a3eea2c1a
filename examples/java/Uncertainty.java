import java.util.Locale;
import org.equicone.scne.Equilibrium;
import org.equicone.scne.Firm;
import org.equicone.scne.Interaction;
import org.equicone.scne.Link;
import org.equicone.scne.SupplyChain;
import org.equicone.scne.Sweep;
import org.equicone.spi.Solvers;

/** Two like manufacturers, of which one is unsure what the other ships. How much does its doubt cost it? */
public final class Uncertainty {
    private Uncertainty() {}

    public static void main(String[] arguments) {
        double[][] rivalry = {{1, 0.4}, {0.4, 1}};
        SupplyChain model = SupplyChain.builder()
                .parameter("doubt", 0)
                .manufacturer(Firm.named("Unsure")
                        .withCost("2*q^2")
                        .withInteraction(Interaction.of("Sure", rivalry)
                                .withUncertainty(1)
                                .withScale("doubt")))
                .manufacturer(Firm.named("Sure").withCost("2*q^2").withInteraction(Interaction.of("Unsure", rivalry)))
                .retailer(Firm.named("North").withCost("0.5*q^2"))
                .retailer(Firm.named("South").withCost("0.5*q^2").withCapacity(20))
                .market("City", "500 - 2*p")
                .supplyLink(Link.between("*", "*").withCost("q^2 + 3*q"))
                .salesLink(Link.between("*", "*").withCost("w + 5"))
                .build();

        Sweep sweep = model.sweep(Solvers.fromConfiguration(), "doubt");
        for (int doubt = 0; doubt <= 30; doubt += 10) {
            Equilibrium e = sweep.solveAt(doubt);
            System.out.printf(
                    Locale.ROOT,
                    "doubt %2d: %s, worst-case profits %.0f and %.0f, total flow %.2f%n",
                    doubt,
                    e.status(),
                    e.firm("Unsure").worstCaseProfit(),
                    e.firm("Sure").worstCaseProfit(),
                    e.totalFlow());
        }
    }
}
