package org.equicone.scne.vi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equicone.scne.formula.ContinuedTerm;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Attribute;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.model.Scenario;

/**
 * An aggregate equilibrium, found by bisection: one price p at every market, and a volume T spread evenly over each kind
 * of activity, such that T is the demand at p, and p the average marginal cost at T. It gives the units, and a start that
 * lies inside the domain of nonlinear formulas.
 */
final class RoughEquilibrium {
    private static final double RANGE = 1e30;
    private static final int BISECTIONS = 25;

    /** Where the average link is too dear for any trade, the volume is this share of the demand at half the price. */
    private static final double LEAST_TRADE = 1e-2;

    /** A level stays under this share of its capacity, beyond which its cost may have a pole. */
    private static final double WITHIN_CAPACITY = 0.9;

    /** More nonlinear terms than this on one curve are sampled. */
    private static final int SAMPLE = 1000;

    private final NetworkField field;
    private final Scenario scenario;
    private final Economy economy;

    /** Each slot at T = 1 and p = 1. */
    private final double[] shares;

    /** The rows of F, summed with the shares as weights: marginal costs, −Q(p), −P(d), and supplies' Q(p). */
    private final Aggregate cost = new Aggregate();

    private final Aggregate demand = new Aggregate();
    private final Aggregate bid = new Aggregate();
    private final Aggregate offer = new Aggregate();
    private final double[] point;
    private final double price;
    private final double volume;

    /** The share of the demands that are given as prices. */
    private double bidShare;

    /** A function of T and p. */
    private final class Aggregate {
        private final List<NetworkField.Term> terms = new ArrayList<>();
        private final List<ContinuedTerm> sample = new ArrayList<>();
        private List<ContinuedTerm.Leaf> leaves = List.of();
        private double constant;
        private double byVolume;
        private double byPrice;

        double at(double volume, double price) {
            for (ContinuedTerm.Leaf leaf : leaves) {
                point[leaf.column()] = value(leaf.column(), volume, price);
            }
            double sum = constant + byVolume * volume + byPrice * price;
            for (ContinuedTerm term : sample) {
                sum += term.value(point);
            }
            return sum;
        }
    }

    RoughEquilibrium(NetworkField field) {
        this.field = field;
        scenario = field.scenario;
        economy = scenario.economy;
        shares = shares();
        point = new double[field.terms.isEmpty() ? 0 : shares.length];
        aggregate();
        double limit = sourceCapacity();
        double low = 1 / RANGE;
        double high = RANGE;
        for (int step = 0; step < BISECTIONS; step++) {
            double p = Math.sqrt(low * high);
            double wanted = wanted(p);
            if (wanted > 0 && (wanted > limit + Math.max(0, offer.at(wanted, p)) || !(cost.at(wanted, p) <= p))) {
                low = p;
            } else {
                high = p;
            }
        }
        price = isInRange(low) && isInRange(high) ? high : orOne(cost.at(Math.min(limit, wanted(RANGE)), 0));
        double least = wanted(2 * price) > 0 ? 0 : LEAST_TRADE * wanted(price / 2);
        volume = orOne(Math.max(wanted(price), least));
    }

    /** The unit of flow is about one supplier's share of the volume. */
    Units units() {
        int suppliers = economy.source.isThreeTier() ? (economy.firms.size() + 1) / 2 : economy.activities.firstLink;
        return new Units(volume / Math.max(1, suppliers), price);
    }

    double value(int slot) {
        return value(slot, volume, price);
    }

    private double value(int slot, double volume, double price) {
        if (field.curves.isPrice(slot)) {
            return price;
        }
        double capacity = slot < economy.activities.size ? scenario.capacity(slot) : 0;
        return capacity > 0 ? Math.min(shares[slot] * volume, WITHIN_CAPACITY * capacity) : shares[slot] * volume;
    }

    /** The volume that all demands want at a price. */
    private double wanted(double p) {
        double low = 1 / RANGE;
        double high = RANGE;
        for (int step = 0; economy.formulas.isUsed(Attribute.PRICE) && step < BISECTIONS; step++) {
            double middle = Math.sqrt(low * high);
            if (-bid.at(middle, p) > p * bidShare) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.max(0, -demand.at(0, p)) + (low > 1 / RANGE ? low * bidShare : 0);
    }

    private double[] shares() {
        Activities activities = economy.activities;
        double[] found = new double[field.curves.slots()];
        int[] counts = new int[4];
        for (int a = 0; a < activities.size; a++) {
            counts[kind(a)]++;
        }
        for (int a = 0; a < activities.size; a++) {
            found[a] = 1.0 / counts[kind(a)];
            bidShare += economy.formulas.has(Attribute.PRICE, a) ? found[a] : 0;
        }
        Arrays.fill(found, activities.size, economy.firstTotal(), 1);
        Arrays.fill(found, economy.slots(), found.length, 1);
        Incidence members = activities.memberships;
        for (int k = 0; k < members.size(); k++) {
            found[economy.firstTotal() + members.target(k)] += scenario.memberships[k] * found[members.activity(k)];
        }
        return found;
    }

    /** Sources, links, processes and demands each carry the whole volume. */
    private int kind(int a) {
        Activities activities = economy.activities;
        return activities.isDemand(a) ? 3 : activities.isSource(a) ? 0 : activities.isLink(a) ? 1 : 2;
    }

    private void aggregate() {
        for (int slot = 0; slot < shares.length; slot++) {
            aggregateOf(slot).constant += shares[slot] * field.constants[slot];
        }
        for (int k = 0; k < field.rows.size(); k++) {
            int column = field.columns.get(k);
            Aggregate sum = aggregateOf(field.rows.get(k));
            double slope = shares[field.rows.get(k)] * field.values.get(k) * shares[column];
            sum.byPrice += field.curves.isPrice(column) ? slope : 0;
            sum.byVolume += field.curves.isPrice(column) ? 0 : slope;
        }
        if (field.terms.isEmpty()) {
            return;
        }
        for (NetworkField.Term term : field.terms) {
            aggregateOf(term.row()).terms.add(term);
        }
        int[] columns = new int[shares.length];
        Arrays.setAll(columns, slot -> slot);
        double[] ones = new double[shares.length];
        Arrays.fill(ones, 1);
        TermCompiler compiler = new TermCompiler(field, columns, ones, shares);
        for (Aggregate sum : List.of(cost, demand, bid, offer)) {
            int stride = 1 + sum.terms.size() / SAMPLE;
            for (int k = 0; k < sum.terms.size(); k += stride) {
                NetworkField.Term term = sum.terms.get(k);
                sum.sample.add(compiler.compile(term, shares[term.row()] * term.weight() * stride));
            }
            sum.leaves = List.copyOf(compiler.leaves);
            compiler.leaves.clear();
        }
    }

    private Aggregate aggregateOf(int row) {
        if (row >= economy.slots()) {
            return economy.activities.isDemand(field.curves.activity(row)) ? demand : offer;
        }
        return economy.isPrice(row) ? demand : economy.activities.isDemand(row) ? bid : cost;
    }

    /** About the most that the sources without a curve can give, if all users of a limit get the same level. */
    private double sourceCapacity() {
        Incidence uses = economy.activities.uses;
        double[] perUnit = new double[economy.limits.size()];
        for (int k = 0; k < uses.size(); k++) {
            perUnit[uses.target(k)] += Math.max(0, scenario.uses[k]);
        }
        double sum = 0;
        for (int a = 0; a < economy.activities.firstDemand; a++) {
            if (economy.activities.isSource(a) && field.curves.slot(a) < 0) {
                double most = scenario.capacity(a);
                for (int k = uses.start(a); k < uses.start(a + 1); k++) {
                    double shared = scenario.capacity(economy.limitEntry(uses.target(k))) / perUnit[uses.target(k)];
                    most = scenario.uses[k] > 0 ? Math.min(most, shared) : most;
                }
                sum += most;
            }
        }
        return sum;
    }

    private static boolean isInRange(double value) {
        return value > 1 / RANGE && value < RANGE;
    }

    private static double orOne(double value) {
        return isInRange(value) ? value : 1;
    }
}
