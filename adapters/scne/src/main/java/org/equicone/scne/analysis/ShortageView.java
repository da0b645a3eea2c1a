package org.equicone.scne.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.equicone.io.Messages;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Markets;
import org.equicone.scne.result.Shortage;
import org.equicone.scne.translate.Pitfalls;
import org.equicone.scne.view.ResultFigures;

/** The shortage at one market, whose causes are traced when they are asked for. The larger one sorts first. */
record ShortageView(Bottlenecks all, int market, double shortfall) implements Shortage, Comparable<ShortageView> {
    private static final int NAMED = 5;

    @Override
    public String demand() {
        return all.economy.source.activityName(markets().demand(market));
    }

    @Override
    public String node() {
        return markets().nodes.name(markets().node(market));
    }

    @Override
    public String good() {
        return markets().goodName(markets().good(market));
    }

    @Override
    public OptionalDouble amount() {
        return ResultFigures.ifFinite(shortfall);
    }

    @Override
    public List<String> bottlenecks() {
        return List.copyOf(all.upstreamOf(market).full());
    }

    @Override
    public int compareTo(ShortageView other) {
        return Double.compare(other.shortfall, shortfall);
    }

    @Override
    public String toString() {
        Economy economy = all.economy;
        Bottlenecks.Causes causes = all.upstreamOf(market);
        List<String> reasons = new ArrayList<>();
        if (!causes.full().isEmpty()) {
            boolean one = causes.full().size() == 1;
            reasons.add((one ? "the capacity of " : "the capacities of ") + list(causes.full()) + (one ? " is" : " are")
                    + " used up");
        }
        String suggestion = "";
        if (!causes.unsupplied().isEmpty()) {
            List<String> names = new ArrayList<>();
            for (int unsupplied : causes.unsupplied()) {
                names.add(markets().name(unsupplied));
            }
            reasons.add("no link " + (economy.source.isThreeTier() ? "" : "or supply ") + "reaches " + list(names));
            suggestion = Pitfalls.similarNode(economy, causes.unsupplied().get(0), true);
        }
        return Messages.quote(markets().name(market))
                + (Double.isNaN(shortfall)
                        ? " gets nothing, though it wants some at any price: "
                        : " is short by " + Advice.number(shortfall) + " at any price: ")
                + (reasons.isEmpty() ? "no chain of links leads there from a supply" : String.join(", and ", reasons))
                + (suggestion.isEmpty() ? "." : suggestion);
    }

    private Markets markets() {
        return all.economy.markets;
    }

    private static String list(List<String> names) {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < Math.min(NAMED, names.size()); k++) {
            text.append(k == 0 ? "" : k == names.size() - 1 ? " and " : ", ").append(Messages.quote(names.get(k)));
        }
        return names.size() > NAMED ? text + " and " + (names.size() - NAMED) + " more" : text.toString();
    }
}
