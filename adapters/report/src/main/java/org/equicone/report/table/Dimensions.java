package org.equicone.report.table;

import java.util.List;
import org.equicone.scne.result.NetworkResult;

/** The three kinds of number in a result. */
public record Dimensions(Dimension flow, Dimension price, Dimension money) {
    public static Dimensions of(NetworkResult result) {
        return of(List.of(result));
    }

    /** For results side by side: the coarsest resolution, and the units only if all share them. */
    public static Dimensions of(List<NetworkResult> results) {
        String quantity = results.get(0).quantityUnit();
        String money = results.get(0).moneyUnit();
        double[] noise = new double[3];
        for (NetworkResult result : results) {
            quantity = result.quantityUnit().equals(quantity) ? quantity : "";
            money = result.moneyUnit().equals(money) ? money : "";
            noise[0] = Math.max(noise[0], result.resolution().flow());
            noise[1] = Math.max(noise[1], result.resolution().price());
            noise[2] = Math.max(noise[2], result.resolution().money());
        }
        String price = money.isEmpty() ? "" : money + "/" + (quantity.isEmpty() ? "unit" : quantity);
        return new Dimensions(
                new Dimension(quantity, noise[0]), new Dimension(price, noise[1]), new Dimension(money, noise[2]));
    }
}
