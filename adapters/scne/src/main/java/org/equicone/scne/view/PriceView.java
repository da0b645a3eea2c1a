package org.equicone.scne.view;

import java.util.OptionalDouble;
import org.equicone.scne.model.Markets;
import org.equicone.scne.result.PriceResult;
import org.equicone.scne.result.Resolution;

/** A market of the economy. */
record PriceView(
        String node, String good, OptionalDouble price, boolean isPriceUnique, double volume, Resolution resolution)
        implements PriceResult {
    static PriceView of(ResultFigures figures, int market) {
        Markets markets = figures.economy.markets;
        String node = markets.nodes.name(markets.node(market));
        double volume = figures.evaluation.given(market);
        return new PriceView(
                node,
                markets.goodName(markets.good(market)),
                figures.price(market),
                figures.isPriceUnique(market),
                volume,
                figures.resolution(figures.economy.priceSlot(market)));
    }

    @Override
    public String toString() {
        return Markets.label(node, good)
                + (price.isPresent() ? ": price " + price.getAsDouble() : ": no price")
                + (isPriceUnique || price.isEmpty() ? "" : ", one of many");
    }
}
