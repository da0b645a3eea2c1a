package org.equicone.report.table;

import java.util.function.ToDoubleFunction;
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
        return new Dimensions(
                coarser(quantity, Resolution::flow, a, b),
                coarser(price, Resolution::price, a, b),
                coarser(money, Resolution::money, a, b));
    }

    private static Dimension coarser(String unit, ToDoubleFunction<Resolution> part, NetworkResult a, NetworkResult b) {
        return new Dimension(
                unit, Math.max(part.applyAsDouble(a.resolution()), part.applyAsDouble(b.resolution())), part);
    }
}
