package org.equicone.cli.scne;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.equicone.scne.Equilibrium;
import org.equicone.scne.FirmResult;
import org.equicone.scne.LinkResult;
import org.equicone.scne.MarketResult;

/** What a sweep follows, in the order of its CSV columns: a number for each firm, market or link of one sort. */
enum Measure {
    TOTAL("totalFlow"),
    SUPPLY("flow"),
    SALES("flow"),
    WHOLESALE("price"),
    RETAIL("price"),
    MARKET("price"),
    DEMAND("demand"),
    OUTPUT("total"),
    INTAKE("total"),
    MAKER_PROFIT("profit"),
    MAKER_WORST("worstCaseProfit"),
    SELLER_PROFIT("profit"),
    SELLER_WORST("worstCaseProfit");

    /** The key of the number in JSON, which also starts a column's heading. */
    final String key;

    Measure(String key) {
        this.key = key;
    }

    boolean isOfLinks() {
        return this == SUPPLY || this == SALES || this == WHOLESALE;
    }

    /** The owners' names; the two ends of a link are joined by an arrow. */
    List<String> names(Equilibrium e, String arrow) {
        Function<LinkResult, String> ends = link -> link.from() + arrow + link.to();
        return switch (this) {
            case TOTAL -> List.of("");
            case SUPPLY, WHOLESALE -> e.supplyLinks().stream().map(ends).toList();
            case SALES -> e.salesLinks().stream().map(ends).toList();
            case MARKET, DEMAND -> e.markets().stream().map(MarketResult::name).toList();
            case OUTPUT, MAKER_PROFIT, MAKER_WORST ->
                e.manufacturers().stream().map(FirmResult::name).toList();
            case RETAIL, INTAKE, SELLER_PROFIT, SELLER_WORST ->
                e.retailers().stream().map(FirmResult::name).toList();
        };
    }

    double[] values(Equilibrium e) {
        return switch (this) {
            case TOTAL -> new double[] {e.totalFlow()};
            case SUPPLY -> each(e.supplyLinks(), LinkResult::flow);
            case SALES -> each(e.salesLinks(), LinkResult::flow);
            case WHOLESALE -> each(e.supplyLinks(), link -> Sheet.number(link.price()));
            case RETAIL -> each(e.retailers(), firm -> Sheet.number(firm.price()));
            case MARKET -> each(e.markets(), market -> Sheet.number(market.price()));
            case DEMAND -> each(e.markets(), MarketResult::demand);
            case OUTPUT -> each(e.manufacturers(), FirmResult::total);
            case INTAKE -> each(e.retailers(), FirmResult::total);
            case MAKER_PROFIT -> each(e.manufacturers(), FirmResult::profit);
            case MAKER_WORST -> each(e.manufacturers(), FirmResult::worstCaseProfit);
            case SELLER_PROFIT -> each(e.retailers(), FirmResult::profit);
            case SELLER_WORST -> each(e.retailers(), FirmResult::worstCaseProfit);
        };
    }

    private static <T> double[] each(List<T> owners, ToDoubleFunction<T> number) {
        return owners.stream().mapToDouble(number).toArray();
    }
}
