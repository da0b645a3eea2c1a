package org.equicone.report.table;

import java.util.List;

/** A kind of number that is followed from result to result. The key starts the heading of a CSV column. */
public record Measure(String key, String title) {
    public static final Measure TOTAL_FLOW = new Measure("totalFlow", "Total flow");
    public static final Measure WELFARE = new Measure("welfare", "Welfare");
    public static final Measure CHANGE = new Measure("change", "Change in welfare");
    public static final Measure PROFITS = new Measure("profit", "Profits");
    public static final Measure WORST_CASES = new Measure("worstCaseProfit", "Worst-case profits");
    public static final Measure PRICES = new Measure("price", "Prices");
    public static final Measure MARKET_PRICES = new Measure("marketPrice", "Market prices");
    public static final Measure DEMANDS = new Measure("demand", "Demands");
    public static final Measure SUPPLIES = new Measure("flow", "Supplies");
    public static final Measure PROCESSES = new Measure("flow", "Processes");
    public static final Measure LINKS = new Measure("flow", "Flows on links");
    public static final Measure FLOWS = new Measure("flow", "Flows");
    public static final Measure RENTS = new Measure("rent", "Rents of capacities and limits");

    // The released layouts. A measure that is in none of them follows at the end of each.
    public static final List<Measure> COMPARED = List.of(WELFARE, PROFITS, WORST_CASES, PRICES, DEMANDS, FLOWS, RENTS);
    public static final List<Measure> CHARTED = List.of(
            MARKET_PRICES, WELFARE, CHANGE, PROFITS, LINKS, TOTAL_FLOW, DEMANDS, SUPPLIES, PROCESSES, RENTS, PRICES);
    public static final List<Measure> SWEPT = List.of(
            TOTAL_FLOW, WELFARE, PROFITS, WORST_CASES, PRICES, DEMANDS, SUPPLIES, PROCESSES, RENTS, LINKS, CHANGE);
}
