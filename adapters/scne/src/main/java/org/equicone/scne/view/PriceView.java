package org.equicone.scne.view;

import java.util.OptionalDouble;
import org.equicone.scne.result.PriceResult;

/** A market of the economy. */
record PriceView(ResultFigures figures, int market) implements PriceResult {
    @Override
    public String node() {
        return figures.economy.markets.nodes.name(figures.economy.markets.node(market));
    }

    @Override
    public String good() {
        return figures.economy.markets.goodName(figures.economy.markets.good(market));
    }

    @Override
    public OptionalDouble price() {
        return figures.price(market);
    }

    @Override
    public boolean isPriceUnique() {
        return figures.isPriceUnique(market);
    }

    @Override
    public double volume() {
        return figures.evaluation.given(market);
    }

    @Override
    public String toString() {
        return figures.economy.markets.name(market)
                + (price().isPresent() ? ": price " + price().getAsDouble() : ": no price")
                + (isPriceUnique() || price().isEmpty() ? "" : ", one of many");
    }
}
