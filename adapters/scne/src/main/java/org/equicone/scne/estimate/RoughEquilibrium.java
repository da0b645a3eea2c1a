package org.equicone.scne.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.equicone.scne.document.Key;
import org.equicone.scne.formula.ContinuedTerm;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.model.Instance;
import org.equicone.scne.model.Sizes;
import org.equicone.scne.vi.NetworkField;
import org.equicone.scne.vi.TermCompiler;
import org.equicone.scne.vi.Units;

/**
 * An aggregate equilibrium for each of the {@link Sectors}, found by bisection: one price p at all its markets, and a
 * volume T spread evenly over each kind of activity, such that T is the demand at p, and p the average marginal cost at T.
 * It gives the units, and a start that lies inside the domain of nonlinear formulas.
 */
public final class RoughEquilibrium {
    /** No size is beyond this, or under its inverse. */
    static final double RANGE = 1e30;

    private static final int BISECTIONS = 25;

    /** Where the average link is too dear for any trade, the volume is this share of the demand at half the price. */
    private static final double LEAST_TRADE = 1e-2;

    /** A level stays under this share of its capacity, beyond which its cost may have a pole. */
    private static final double WITHIN_CAPACITY = 0.9;

    /** A cost of this many times the usual one is a penalty, which says nothing of the usual price. */
    private static final double PENALTY = 100;

    /** More nonlinear terms than this on one curve are sampled. */
    private static final int SAMPLE = 1000;

    private final NetworkField field;
    private final Instance instance;
    private final Economy economy;
    private final Sectors sectors;
    private final Sector[] estimates;

    /** The value of each slot at T = 1 and p = 1, and its sector. */
    private final double[] shares;

    private final int[] sectorOf;

    /** The slots at which nonlinear terms are evaluated. */
    private final double[] point;

    /** The rows of F of one kind, summed with the shares as weights: a function of T and p. */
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

        void compile(TermCompiler compiler) {
            int stride = 1 + terms.size() / SAMPLE;
            for (int k = 0; k < terms.size(); k += stride) {
                NetworkField.Term term = terms.get(k);
                sample.add(compiler.compile(term, shares[term.row()] * term.weight() * stride));
            }
            leaves = List.copyOf(compiler.leaves);
            compiler.leaves.clear();
        }
    }

    private final class Sector {
        /** Marginal costs, −Q(p) of demands, −P(d), and Q(p) of supplies. */
        private final Aggregate cost = new Aggregate();

        private final Aggregate demand = new Aggregate();
        private final Aggregate bid = new Aggregate();
        private final Aggregate offer = new Aggregate();

        /** The numbers of sources, links, processes and demands. */
        private final int[] counts = new int[4];

        /** The share of the demands that are given as prices, and about the most that the sources can give. */
        private double bidShare;

        private double limit;
        private double largestCapacity;
        private double cheapestSource = RANGE;
        private double usualCost = RANGE;
        private double price;
        private double volume;

        void solve() {
            double low = 1 / RANGE;
            double high = RANGE;
            for (int step = 0; step < BISECTIONS; step++) {
                double p = Math.sqrt(low * high);
                double wanted = wanted(p);
                if (wanted > 0 && !canSupply(wanted, p)) {
                    low = p;
                } else {
                    high = p;
                }
            }
            price = isInRange(low) && isInRange(high) ? high : orOne(cost.at(Math.min(limit, wanted(RANGE)), 0));
            double least = wanted(2 * price) > 0 ? 0 : LEAST_TRADE * wanted(price / 2);
            volume = Math.max(wanted(price), least);
            // A flat demand, such as a world price, takes any volume below its price. Then the supply sets the volume.
            if (wanted(price / 2) == Double.POSITIVE_INFINITY) {
                double supplied = Math.max(supplied(price), LEAST_TRADE * supplied(2 * price));
                volume = isInRange(supplied) ? supplied : largestCapacity;
            }
            volume = orOne(volume);
        }

        private boolean canSupply(double amount, double p) {
            return amount < RANGE && amount <= limit + Math.max(0, offer.at(amount, p)) && cost.at(amount, p) <= p;
        }

        private double supplied(double p) {
            return largestVolume(amount -> canSupply(amount, p));
        }

        /** The volume that all demands want at a price. */
        private double wanted(double p) {
            double bids = bidShare > 0 ? bidShare * largestVolume(amount -> -bid.at(amount, p) > p * bidShare) : 0;
            return Math.max(0, -demand.at(0, p)) + bids;
        }
    }

    /** The volume at which a condition stops holding; 0 if it never holds, and infinite if it always does. */
    private static double largestVolume(DoublePredicate holds) {
        double low = 1 / RANGE;
        double high = RANGE;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = Math.sqrt(low * high);
            if (holds.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return !isInRange(low) ? 0 : isInRange(high) ? low : Double.POSITIVE_INFINITY;
    }

    private RoughEquilibrium(NetworkField field) {
        this.field = field;
        instance = field.instance;
        economy = instance.economy;
        sectors = new Sectors(instance);
        estimates = new Sector[sectors.count];
        for (int s = 0; s < estimates.length; s++) {
            estimates[s] = new Sector();
        }
        shares = new double[field.curves.slots()];
        sectorOf = new int[shares.length];
        point = new double[field.terms.isEmpty() ? 0 : shares.length];
        shareOut();
        aggregate();
        addUpCapacities();
        addConstantCosts();
        for (Sector sector : estimates) {
            sector.solve();
        }
    }

    /** A market's size is about one supplier's share of its sector's volume. */
    public static Units units(NetworkField field) {
        return new RoughEquilibrium(field).units();
    }

    private Units units() {
        double[] volumes = new double[economy.markets.size()];
        double[] prices = new double[volumes.length];
        for (int market = 0; market < volumes.length; market++) {
            Sector sector = estimates[sectors.ofMarket[market]];
            int suppliers = economy.producers > 0 ? (economy.firms.size() + 1) / 2 : sector.counts[0];
            volumes[market] = sector.volume * sectors.sizes[market] / Math.max(1, suppliers);
            prices[market] = value(economy.priceSlot(market));
        }
        double[] usual = new double[shares.length];
        for (int slot = 0; slot < usual.length; slot++) {
            usual[slot] = value(slot);
        }
        return new Units(field, new Sizes(instance, volumes, prices), usual);
    }

    private double value(int slot) {
        return value(slot, estimates[sectorOf[slot]].volume, estimates[sectorOf[slot]].price);
    }

    private double value(int slot, double volume, double price) {
        if (field.curves.isPrice(slot)) {
            return shares[slot] * price;
        }
        double capacity = slot < economy.activities.size ? instance.capacity(slot) : 0;
        return capacity > 0 ? Math.min(shares[slot] * volume, WITHIN_CAPACITY * capacity) : shares[slot] * volume;
    }

    private void shareOut() {
        Activities activities = economy.activities;
        for (int a = 0; a < activities.size; a++) {
            sectorOf[a] = sectors.ofActivity(a);
            estimates[sectorOf[a]].counts[kind(a)]++;
        }
        for (int a = 0; a < activities.size; a++) {
            Sector sector = estimates[sectorOf[a]];
            shares[a] = sectors.activitySize(a) / sector.counts[kind(a)];
            sector.bidShare += economy.formulas.has(Key.PRICE, a) ? 1.0 / sector.counts[kind(a)] : 0;
        }
        for (int slot = activities.size; slot < shares.length; slot++) {
            if (field.curves.isPrice(slot)) {
                int market = field.curves.place(slot) - activities.size;
                sectorOf[slot] = sectors.ofMarket[market];
                shares[slot] = 1 / sectors.sizes[market];
            }
        }
        Incidence members = activities.memberships;
        for (int k = 0; k < members.size(); k++) {
            int total = economy.firstTotal() + members.target(k);
            sectorOf[total] = sectorOf[members.activity(k)];
            shares[total] += instance.memberships[k] * shares[members.activity(k)];
        }
    }

    /** Sources, links, processes and demands each carry the whole volume. */
    private int kind(int a) {
        Activities activities = economy.activities;
        return activities.isDemand(a) ? 3 : activities.isSource(a) ? 0 : activities.isLink(a) ? 1 : 2;
    }

    private void aggregate() {
        for (int slot = economy.activities.firstDemand; slot < shares.length; slot++) {
            aggregateOf(slot).constant += shares[slot] * field.constants[slot];
        }
        for (int k = 0; k < field.rows.size(); k++) {
            int row = field.rows.get(k);
            int column = field.columns.get(k);
            double slope = sectorOf[row] == sectorOf[column] ? shares[row] * field.values.get(k) * shares[column] : 0;
            aggregateOf(row).byPrice += field.curves.isPrice(column) ? slope : 0;
            aggregateOf(row).byVolume += field.curves.isPrice(column) ? 0 : slope;
        }
        if (field.terms.isEmpty()) {
            return;
        }
        // A nonlinear mark-up at a volume that is not its market's own can be vast, and is left out.
        for (int k = field.markUps.nextClearBit(0); k < field.terms.size(); k = field.markUps.nextClearBit(k + 1)) {
            aggregateOf(field.terms.get(k).row()).terms.add(field.terms.get(k));
        }
        int[] columns = new int[shares.length];
        Arrays.setAll(columns, slot -> slot);
        double[] ones = new double[shares.length];
        Arrays.fill(ones, 1);
        TermCompiler compiler = new TermCompiler(field, columns, ones, shares);
        for (Sector sector : estimates) {
            for (Aggregate sum : List.of(sector.cost, sector.demand, sector.bid, sector.offer)) {
                sum.compile(compiler);
            }
        }
    }

    /** A penalty counts as the usual cost: that of the cheapest source at the volume that it would allow, or else the least. */
    private void addConstantCosts() {
        for (int a = 0; a < economy.activities.firstDemand; a++) {
            Sector sector = estimates[sectorOf[a]];
            double cost = Math.max(0, field.constants[a] * sectors.activitySize(a));
            sector.cheapestSource = kind(a) == 0 ? Math.min(sector.cheapestSource, cost) : sector.cheapestSource;
            sector.usualCost = cost > 0 ? Math.min(sector.usualCost, cost) : sector.usualCost;
        }
        for (Sector sector : estimates) {
            double others = sector.cost.constant;
            sector.cost.constant += sector.cheapestSource;
            sector.solve();
            double cost = sector.cost.at(sector.volume, 0);
            sector.usualCost = isInRange(cost) ? cost : sector.usualCost;
            sector.cost.constant = others;
        }
        for (int a = 0; a < economy.activities.firstDemand; a++) {
            double usual = estimates[sectorOf[a]].usualCost / sectors.activitySize(a);
            estimates[sectorOf[a]].cost.constant +=
                    shares[a] * (field.constants[a] > PENALTY * usual ? usual : field.constants[a]);
        }
    }

    private Aggregate aggregateOf(int row) {
        Sector sector = estimates[sectorOf[row]];
        if (row >= economy.slots()) {
            return economy.activities.isDemand(field.curves.activity(row)) ? sector.demand : sector.offer;
        }
        return economy.isPrice(row) ? sector.demand : economy.activities.isDemand(row) ? sector.bid : sector.cost;
    }

    /** Counts the sources without a curve, as if all users of a limit got the same level. */
    private void addUpCapacities() {
        Incidence uses = economy.activities.uses;
        double[] perUnit = new double[economy.limits.size()];
        for (int k = 0; k < uses.size(); k++) {
            perUnit[uses.target(k)] += Math.max(0, instance.uses[k]);
        }
        for (int a = 0; a < economy.activities.firstDemand; a++) {
            Sector sector = estimates[sectorOf[a]];
            if (isInRange(instance.capacity(a))) {
                sector.largestCapacity =
                        Math.max(sector.largestCapacity, instance.capacity(a) / sectors.activitySize(a));
            }
            if (economy.activities.isSource(a) && field.curves.slot(a) < 0) {
                double most = instance.capacity(a);
                for (int k = uses.start(a); k < uses.start(a + 1); k++) {
                    double shared = instance.capacity(economy.limitEntry(uses.target(k))) / perUnit[uses.target(k)];
                    most = instance.uses[k] > 0 ? Math.min(most, shared) : most;
                }
                sector.limit += most / sectors.activitySize(a);
            }
        }
    }

    private static boolean isInRange(double value) {
        return value > 1 / RANGE && value < RANGE;
    }

    private static double orOne(double value) {
        return isInRange(value) ? value : 1;
    }
}
