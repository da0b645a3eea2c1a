package org.equicone.report.solve;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equicone.report.html.BarChart;
import org.equicone.report.html.HtmlPage;
import org.equicone.report.table.Dimension;
import org.equicone.report.table.Dimensions;
import org.equicone.report.table.Ranking;
import org.equicone.report.text.Numbers;
import org.equicone.report.text.Text;
import org.equicone.scne.result.DemandResult;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.OwnerResult;

/** What each party gets from trade, or gains by a change: the consumers of each demand, each firm, and the public. */
public final class Gains {
    /** Explains a change in a surplus that is infinite. */
    public static final String RULE_OF_HALF =
            "Where a surplus is infinite, its change is taken as the fall in price times"
                    + " the mean of the two demands, which is exact for a fixed demand.";

    /** With more demands, or more firms, the smallest are shown as one. */
    private static final int MAX_CONSUMERS = 5;

    private static final int MAX_FIRMS = 8;
    private static final int MAX_NAMED = 4;

    /** One of many is named only if it has this share of all that its kind gains and loses. */
    private static final double TELLING = 0.04;

    private final Map<String, Double> consumers = new LinkedHashMap<>();
    private final Map<String, Double> firms = new LinkedHashMap<>();
    private final Map<String, Double> others = new LinkedHashMap<>();
    private final Dimension money;
    private boolean infiniteSurplus;

    private Gains(Dimension money) {
        this.money = money;
    }

    /** The gains from trade, but for surpluses that are infinite. */
    public static Gains of(NetworkResult result) {
        Gains gains = new Gains(Dimensions.of(result).money());
        for (DemandResult demand : result.demands()) {
            gains.consumers.put(label(demand), demand.surplus().orElse(0));
            gains.infiniteSurplus |= demand.surplus().isEmpty();
        }
        gains.addProducers(result, 1);
        return gains;
    }

    /**
     * The gains by a change. Where a surplus is infinite, its change is taken by the rule of half, −Δp·(d₀ + d₁)/2,
     * which is exact for a fixed demand.
     */
    public static Gains between(NetworkResult base, NetworkResult other) {
        Gains gains = new Gains(Dimensions.of(base, other).money());
        Map<String, DemandResult> earlier = new LinkedHashMap<>();
        base.demands().forEach(demand -> earlier.put(label(demand), demand));
        for (DemandResult after : other.demands()) {
            DemandResult before = earlier.remove(label(after));
            double change = after.surplus().orElse(0)
                    - (before == null ? 0 : before.surplus().orElse(0));
            if (after.surplus().isEmpty() || (before != null && before.surplus().isEmpty())) {
                gains.infiniteSurplus = true;
                change = before == null ? 0 : ruleOfHalf(before, after);
            }
            gains.consumers.put(label(after), change);
        }
        earlier.forEach(
                (label, gone) -> gains.consumers.put(label, -gone.surplus().orElse(0)));
        gains.addProducers(other, 1);
        gains.addProducers(base, -1);
        return gains;
    }

    private static double ruleOfHalf(DemandResult before, DemandResult after) {
        double rise = after.price().orElse(Double.NaN) - before.price().orElse(Double.NaN);
        return Double.isNaN(rise) ? 0 : -rise * (before.flow() + after.flow()) / 2;
    }

    private static String label(DemandResult demand) {
        return Text.withGood("consumers in " + demand.node(), demand.good());
    }

    private void addProducers(NetworkResult result, int sign) {
        for (OwnerResult firm : result.owners()) {
            firms.merge(firm.name(), sign * firm.profit(), Double::sum);
        }
        others.merge("activities with no owner", sign * result.welfare().unowned(), Double::sum);
        others.merge("the public, by taxes", sign * result.welfare().taxes(), Double::sum);
        others.merge("the holders of limits", sign * result.welfare().limits(), Double::sum);
    }

    public Dimension money() {
        return money;
    }

    public boolean hasInfiniteSurplus() {
        return infiniteSurplus;
    }

    public double total() {
        return money.clean(sum(consumers) + sum(firms) + sum(others));
    }

    /** A few parties that make up the total, from the one that gains most to the one that loses most. */
    public Map<String, Double> parties() {
        List<Map.Entry<String, Double>> parties = new ArrayList<>(others.entrySet());
        addLargest(parties, consumers, MAX_CONSUMERS, "consumers in %s markets");
        addLargest(parties, firms, MAX_FIRMS, "%s firms");
        parties.sort(Map.Entry.<String, Double>comparingByValue().reversed());
        Map<String, Double> ordered = new LinkedHashMap<>();
        parties.forEach(party -> ordered.merge(party.getKey(), party.getValue(), Double::sum));
        ordered.values().removeIf(amount -> money.clean(amount) == 0);
        return ordered;
    }

    /** The largest by name, and the rest in two sums, so that those who gain do not hide those who lose. */
    private void addLargest(List<Map.Entry<String, Double>> to, Map<String, Double> all, int most, String rest) {
        ToDoubleFunction<Map.Entry<String, Double>> size = entry -> Math.abs(money.clean(entry.getValue()));
        List<Map.Entry<String, Double>> entries =
                new ArrayList<>(Ranking.largest(List.copyOf(all.entrySet()), size, all.size()));
        entries.removeIf(entry -> size.applyAsDouble(entry) == 0);
        double least = TELLING * entries.stream().mapToDouble(size).sum();
        int telling = (int)
                entries.stream().mapToDouble(size).filter(each -> each >= least).count();
        int named = entries.size() <= most ? entries.size() : Math.min(most - 1, telling);
        to.addAll(entries.subList(0, named));
        Map<Boolean, List<Map.Entry<String, Double>>> sides =
                entries.stream().skip(named).collect(Collectors.partitioningBy(entry -> entry.getValue() > 0));
        boolean mixed = sides.values().stream().noneMatch(List::isEmpty);
        sides.forEach((gain, side) -> {
            if (side.size() == 1) {
                to.addAll(side);
            } else if (!side.isEmpty()) {
                String count = Numbers.grouped(side.size(), 0) + (named > 0 ? " other" : "");
                String label = rest.replace("%s", count) + (!mixed ? "" : gain ? " that gain" : " that lose");
                to.add(Map.entry(
                        label, side.stream().mapToDouble(Map.Entry::getValue).sum()));
            }
        });
    }

    private static double sum(Map<String, Double> amounts) {
        return amounts.values().stream().mapToDouble(amount -> amount).sum();
    }

    /** For a change: a sentence on the total. */
    public String headline() {
        if (total() == 0) {
            return parties().isEmpty() ? "Nobody gains or loses." : "Welfare stays the same.";
        }
        return "Welfare " + (total() < 0 ? "falls by " : "rises by ") + money.amount(Math.abs(total())) + ".";
    }

    /** For a change: the {@link #headline}, and sentences on who loses and who gains most. */
    public List<String> verdict() {
        List<Map.Entry<String, Double>> parties = new ArrayList<>(parties().entrySet());
        String winners = foremost("Who gains: ", parties, 1);
        Collections.reverse(parties);
        return Stream.of(headline(), foremost("Who pays: ", parties, -1), winners)
                .filter(sentence -> !sentence.isEmpty())
                .toList();
    }

    /** For a change: a section with a bar for each party, under a lead that may be empty. */
    public void writeTo(HtmlPage page, String heading, String lead) throws IOException {
        page.html("<section>");
        page.element("h3", "", heading);
        page.element("p", "", lead);
        new BarChart(parties(), money, true).writeTo(page);
        page.element("p", "note", infiniteSurplus ? RULE_OF_HALF : "");
        page.html("</section>\n");
    }

    private String foremost(String opening, List<Map.Entry<String, Double>> parties, int sign) {
        List<String> named = parties.stream()
                .filter(party -> sign * party.getValue() > 0)
                .map(party -> party.getKey() + ", " + money.amount(Math.abs(party.getValue())))
                .toList();
        int shown = named.size() <= MAX_NAMED ? named.size() : MAX_NAMED - 1;
        String rest = shown < named.size() ? "; and others." : ".";
        return named.isEmpty() ? "" : opening + String.join("; ", named.subList(0, shown)) + rest;
    }
}
