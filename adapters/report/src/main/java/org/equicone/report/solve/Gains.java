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
import org.equicone.scne.Network;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.Welfare;
import org.equicone.scne.result.WelfareChange;

/** What each party gets from trade, or gains by a change: the consumers of each demand, each firm, and the public. */
public final class Gains {
    private static final String PATH =
            "Some curves act on each other unequally, so welfare depends on the path between two states; it is a straight line here.";

    private static final String CONSUMERS = "consumers in ";
    private static final Map<String, String> OTHERS = Map.of(
            "unowned", "activities with no owner", "taxes", "the public, by taxes", "limits", "the holders of limits");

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
    private final Welfare welfare;

    /** The noise in the total, which is that of the largest party. */
    private final double noise;

    /** Each party's amount is cleared of its own noise, so that a small one shows beside a large one. */
    private Gains(
            Welfare welfare,
            Map<String, Double> surpluses,
            Map<String, Double> profits,
            NetworkResult base,
            NetworkResult other) {
        this.welfare = welfare;
        noise = Dimensions.of(base, other).money().noise();
        money = Dimensions.of(base, other).money().exact();
        surpluses.forEach((market, amount) -> consumers.put(CONSUMERS + market, Double.isNaN(amount) ? 0 : amount));
        firms.putAll(profits);
        for (NetworkResult result : List.of(base, other)) {
            result.demands()
                    .forEach(d -> clear(
                            consumers,
                            CONSUMERS + Text.withGood(d.node(), d.good()),
                            d.resolution().money()));
            result.owners()
                    .forEach(firm -> clear(firms, firm.name(), firm.resolution().money()));
        }
        for (WelfarePart part : WelfarePart.all(welfare, base, other)) {
            String party = OTHERS.get(part.name());
            if (party != null && Math.abs(part.amount()) > part.noise()) {
                others.put(party, part.amount());
            }
        }
    }

    /** The gains from trade, but for surpluses that are infinite. */
    public static Gains of(NetworkResult result) {
        Map<String, Double> surpluses = new LinkedHashMap<>();
        Map<String, Double> profits = new LinkedHashMap<>();
        result.demands()
                .forEach(d -> surpluses.put(
                        Text.withGood(d.node(), d.good()), d.surplus().orElse(0)));
        result.owners().forEach(firm -> profits.put(firm.name(), firm.profit()));
        return new Gains(result.welfare(), surpluses, profits, result, result);
    }

    /** The gains by a change, but for the consumers who have none to report. */
    public static Gains between(NetworkResult base, NetworkResult other) {
        WelfareChange change = Network.welfareChange(base, other);
        return new Gains(change, change.surpluses(), change.profits(), base, other);
    }

    private static void clear(Map<String, Double> amounts, String party, double noise) {
        amounts.computeIfPresent(party, (name, amount) -> Math.abs(amount) <= noise ? 0 : amount);
    }

    public Dimension money() {
        return money;
    }

    public boolean hasInfiniteSurplus() {
        return welfare.consumers().isEmpty();
    }

    public List<String> notes() {
        return notes(welfare);
    }

    static List<String> notes(Welfare welfare) {
        return welfare.dependsOnPath() ? List.of(PATH) : List.of();
    }

    /** A few parties that make up the total, from the one that gains most to the one that loses most. */
    public Map<String, Double> parties() {
        List<Map.Entry<String, Double>> parties = new ArrayList<>(others.entrySet());
        addLargest(parties, consumers, MAX_CONSUMERS, "consumers in %s markets");
        addLargest(parties, firms, MAX_FIRMS, "%s firms");
        parties.sort(Map.Entry.<String, Double>comparingByValue().reversed());
        Map<String, Double> ordered = new LinkedHashMap<>();
        parties.forEach(party -> ordered.merge(party.getKey(), party.getValue(), Double::sum));

        return ordered;
    }

    /** The largest by name, and the rest in two sums, so that those who gain do not hide those who lose. */
    private void addLargest(List<Map.Entry<String, Double>> to, Map<String, Double> all, int most, String rest) {
        ToDoubleFunction<Map.Entry<String, Double>> size = entry -> Math.abs(entry.getValue());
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

    /** For a change: a sentence on the total. */
    public String headline() {
        double total = welfare.total().orElse(Double.NaN);
        if (Double.isNaN(total)) {
            return "There is no change in welfare to report, since a demand whose surplus is infinite has itself changed.";
        } else if (Math.abs(total) <= noise
                && parties().values().stream().anyMatch(amount -> Math.abs(amount) <= noise)) {
            return "Welfare changes by less than " + money.amount(noise)
                    + ", which is too little to tell beside the largest market.";
        } else if (Math.abs(total) <= noise) {
            return parties().isEmpty() ? "Nobody gains or loses." : "Welfare stays the same.";
        }
        return "Welfare " + (total < 0 ? "falls by " : "rises by ") + money.amount(Math.abs(total)) + ".";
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
        page.element("p", "note", String.join(" ", notes()));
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
