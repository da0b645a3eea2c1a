package org.equicone.scne.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.api.Point;
import org.equicone.api.Status;
import org.equicone.api.VectorFunction;
import org.equicone.io.Messages;
import org.equicone.scne.check.Conditions;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.model.Markets;
import org.equicone.scne.result.Shortage;
import org.equicone.scne.translate.Pitfalls;
import org.equicone.scne.vi.NetworkLayout;
import org.equicone.scne.vi.NetworkReformulation;
import org.equicone.scne.view.ResultFigures;

/** Why a search found no equilibrium: the demands that are short, and what they wait for. It is filled once. */
public final class Diagnosis {
    /** The most shortages in the advice, and the most names in one of its lists. */
    private static final int NAMED = 5;

    /** An entry of a certificate under this share of the largest is rounding. */
    private static final double TRACE = 1e-9;

    /** The markets, limits and capacities at which one more unit would lessen some shortage. */
    final BitSet markets = new BitSet();

    final BitSet limits = new BitSet();
    final BitSet capacities = new BitSet();
    private final Economy economy;
    private final List<ShortMarket> shortages = new ArrayList<>();

    /** What the solver's certificate says. */
    private String proof = "";

    /** The shortage at one market, whose causes are traced when they are asked for. */
    private record ShortMarket(
            Diagnosis all, int market, String demand, String node, String good, OptionalDouble amount)
            implements Shortage {
        @Override
        public List<String> bottlenecks() {
            return List.copyOf(all.fullUpstreamOf(market, new IntArrayList()));
        }

        @Override
        public String toString() {
            return Messages.quote(all.economy.markets.name(market))
                    + (amount.isEmpty()
                            ? " gets nothing, though it wants some at any price: "
                            : " is short by " + ResultWarnings.number(amount.getAsDouble()) + " at any price: ")
                    + all.causes(market);
        }
    }

    public Diagnosis(Economy economy) {
        this.economy = economy;
    }

    /** The amount is NaN for a demand that fades but never ends. */
    void addShortage(int market, double amount) {
        Markets all = economy.markets;
        String demand = economy.source.activityName(all.demand(market));
        shortages.add(new ShortMarket(
                this,
                market,
                demand,
                all.nodes.name(all.node(market)),
                all.goodName(all.good(market)),
                ResultFigures.ifFinite(amount)));
    }

    /**
     * Reads the solver's proof that there is no solution. Its levels are a direction in which trade can grow; if that
     * earns nothing, its prices and multipliers name the conditions that exclude each other.
     */
    public void explain(NetworkReformulation form, Point certificate) {
        NetworkLayout layout = form.layout;
        double[] x = certificate.x();
        double[] y = certificate.y();
        double[] costs = form.problem()
                .function()
                .asAffine()
                .map(VectorFunction.Affine::constant)
                .orElse(x);
        double largest = 0;
        double cost = 0;
        for (int j = 0; j < x.length; j++) {
            cost += layout.isPrice(j) ? 0 : costs[j] * x[j];
            largest = j < layout.firstPrice ? Math.max(largest, x[j]) : largest;
        }
        List<String> names = new ArrayList<>();
        for (int j = 0; cost < 0 && j < layout.firstPrice; j++) {
            if (x[j] > TRACE * largest) {
                names.add(economy.source.activityName(layout.slots[j]));
            }
        }
        if (!names.isEmpty()) {
            proof = "Trade through " + list(names)
                    + " pays at any size: give it a capacity, a rising cost or a falling price.";
            return;
        }
        largest = Math.max(
                Arrays.stream(x).max().orElse(0), Arrays.stream(y).max().orElse(0));
        for (int v = layout.firstPrice; v < x.length + layout.firstCone(); v++) {
            int row = v - x.length;
            if (layout.isPrice(v) ? x[v] > TRACE * largest : row >= layout.firstBalance && y[row] > TRACE * largest) {
                names.add(row < 0 ? layout.unknownName(v) : layout.rowName(row));
            }
        }
        proof = "No prices bring the demands within what can be supplied; look at " + list(names) + ".";
    }

    /** The shortages, with the largest first. */
    public List<Shortage> shortages() {
        if (shortages.size() > 1) {
            shortages.sort(
                    Comparator.comparingDouble(shortage -> -shortage.amount().orElse(Double.POSITIVE_INFINITY)));
        }
        return List.copyOf(shortages);
    }

    /** For people: what is wrong, and what to try next. */
    public String advice(Status status, Conditions conditions) {
        if (status == Status.SOLVED) {
            return "";
        } else if (!shortages.isEmpty()) {
            StringBuilder advice = new StringBuilder("The model has no equilibrium.");
            shortages().stream()
                    .limit(NAMED)
                    .forEach(shortage -> advice.append(' ').append(shortage));
            int more = shortages.size() - NAMED;
            return more > 0 ? advice + " Further demands are short: " + more + " more." : advice.toString();
        } else if (status == Status.INFEASIBLE) {
            return "The model has no equilibrium. " + proof;
        }
        String worst = "The worst condition is that " + conditions.worst() + ". ";
        if (status == Status.ALMOST_SOLVED) {
            return worst + "A looser tolerance would accept this point.";
        } else if (status == Status.STALLED || status == Status.EVALUATION_ERROR) {
            return worst + "The model may have no equilibrium: check the formulas there, or try another solver.";
        }
        return worst + "Allow more steps or time; if many steps bring no progress, the model may have no equilibrium.";
    }

    private String causes(int market) {
        IntArrayList unsupplied = new IntArrayList();
        List<String> full = fullUpstreamOf(market, unsupplied);
        StringJoiner causes = new StringJoiner(", and ").setEmptyValue("no chain of links leads there from a supply");
        if (!full.isEmpty()) {
            causes.add(
                    full.size() == 1
                            ? "the capacity of " + list(full) + " is used up"
                            : "the capacities of " + list(full) + " are used up");
        }
        if (unsupplied.isEmpty()) {
            return causes + ".";
        }
        causes.add("no link " + (economy.activities.firstLink == 0 ? "" : "or supply ") + "reaches "
                + list(unsupplied.collect(economy.markets::name)));
        String suggestion = Pitfalls.similarNode(economy, unsupplied.get(0), true);
        return causes + (suggestion.isEmpty() ? "." : suggestion);
    }

    /** Searches against the flow, through the scarce markets, for what is full; and adds the markets where nothing gives. */
    private List<String> fullUpstreamOf(int start, IntArrayList unsupplied) {
        Incidence legs = economy.activities.legs;
        Incidence uses = economy.activities.uses;
        Set<String> full = new LinkedHashSet<>();
        BitSet unseen = (BitSet) markets.clone();
        unseen.clear(start);
        IntArrayList queue = IntArrayList.newListWith(start);
        for (int next = 0; next < queue.size(); next++) {
            int market = queue.get(next);
            if (legs.first(market, true) < 0) {
                unsupplied.add(market);
            }
            for (int leg : legs.column(market)) {
                int a = legs.activity(leg);
                if (!legs.gives(leg)) {
                    continue;
                } else if (capacities.get(a)) {
                    full.add(economy.source.activityName(a));
                }
                for (int k = uses.start(a); k < uses.start(a + 1); k++) {
                    if (limits.get(uses.target(k))) {
                        full.add(economy.limits.name(uses.target(k)));
                    }
                }
                for (int k = legs.start(a); k < legs.start(a + 1); k++) {
                    if (!legs.gives(k) && unseen.get(legs.target(k))) {
                        unseen.clear(legs.target(k));
                        queue.add(legs.target(k));
                    }
                }
            }
        }
        return new ArrayList<>(full);
    }

    private static String list(List<String> names) {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < Math.min(NAMED, names.size()); k++) {
            text.append(k == 0 ? "" : k == names.size() - 1 ? " and " : ", ").append(Messages.quote(names.get(k)));
        }
        return names.size() > NAMED ? text + " and " + (names.size() - NAMED) + " more" : text.toString();
    }
}
