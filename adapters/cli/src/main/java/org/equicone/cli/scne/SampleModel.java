package org.equicone.cli.scne;

import java.util.Random;
import org.equicone.scne.Firm;
import org.equicone.scne.Interaction;
import org.equicone.scne.Link;
import org.equicone.scne.SupplyChain;

/** A made-up monotone model of about a thousand links, on which {@code bench} warms the JVM up. */
final class SampleModel {
    private SampleModel() {}

    static SupplyChain of(int seed) {
        Random random = new Random(seed);
        int makers = 4 + random.nextInt(8);
        int sellers = 8 + random.nextInt(20);
        int markets = 20 + random.nextInt(40);
        SupplyChain.Builder model = SupplyChain.builder();
        for (int i = 0; i < makers; i++) {
            String rival = "M" + (i + 1) % makers;
            Firm firm =
                    Firm.named("M" + i).withCost("2*q^2 + 0.5*q*q[" + rival + "]" + (seed % 4 == 3 ? " + q^2.5" : ""));
            double[][] matrix = new double[sellers][sellers];
            for (int j = 0; j < sellers; j++) {
                matrix[j][j] = 0.1 + 0.2 * random.nextDouble();
                model.supplyLink(Link.between("M" + i, "R" + j).withCost("q^2 + " + 40 * random.nextDouble() + "*q"));
            }
            model.manufacturer(
                    seed % 2 == 0
                            ? firm
                            : firm.withInteraction(Interaction.of(rival, matrix).withUncertainty(2)));
        }
        for (int j = 0; j < sellers; j++) {
            model.retailer(Firm.named("R" + j).withCost("0.5*q^2"));
            for (int k = 0; k < markets; k++) {
                model.salesLink(Link.between("R" + j, "K" + k).withCost("w + " + 40 * random.nextDouble()));
            }
        }
        for (int k = 0; k < markets; k++) {
            model.market("K" + k, (600 + random.nextInt(600)) + " - 2*p - 0.5*p[K" + (k + 1) % markets + "]");
        }
        return model.build();
    }
}
