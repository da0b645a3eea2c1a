package org.equicone.report.table;

import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.Resolution;

/** The three kinds of number in a result. */
public record Dimensions(Dimension flow, Dimension price, Dimension money) {
    public static Dimensions of(NetworkResult result) {
        return of(result, result);
    }

    /** For two results side by side: the coarser resolution, and the units only if both share them. */
    public static Dimensions of(NetworkResult a, NetworkResult b) {
        String quantity = a.quantityUnit().equals(b.quantityUnit()) ? a.quantityUnit() : "";
        String money = a.moneyUnit().equals(b.moneyUnit()) ? a.moneyUnit() : "";
        String price = money.isEmpty() ? "" : money + "/" + (quantity.isEmpty() ? "unit" : quantity);
        Resolution first = a.resolution();
        Resolution second = b.resolution();
        return new Dimensions(
                new Dimension(quantity, Math.max(first.flow(), second.flow())),
                new Dimension(price, Math.max(first.price(), second.price())),
                new Dimension(money, Math.max(first.money(), second.money())));
    }
}
