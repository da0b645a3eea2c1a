package org.equicone.scne.view;

import java.util.OptionalDouble;
import org.equicone.scne.check.Evaluation;
import org.equicone.scne.check.Gaps;
import org.equicone.scne.check.WelfareAccounts;
import org.equicone.scne.document.Key;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Ambiguity;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.FirmProfile;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.model.Sizes;
import org.equicone.scne.result.Resolution;
import org.jspecify.annotations.Nullable;

/** The numbers behind a result, and which of them the model determines. The costly ones are computed on first use. */
public final class ResultFigures {
    /** A demand ends at a price if its tangent reaches zero within this share of the price. */
    private static final double NEAR_ITS_END = 1e-3;

    /** Errors add up along a chain, so a number is trusted only above this many times the tolerance. */
    private static final double NOISE = 10;

    public final Evaluation evaluation;

    private final Sizes sizes;
    private final double noise;
    final Economy economy;
    final Ambiguity ambiguity;

    private @Nullable WelfareAccounts welfare;
    private @Nullable Gaps gaps;
    private @Nullable Resolution coarsest;

    public ResultFigures(Evaluation evaluation, Ambiguity ambiguity, Sizes sizes, double tolerance) {
        this.evaluation = evaluation;
        this.ambiguity = ambiguity;
        this.sizes = sizes;
        noise = NOISE * tolerance;
        economy = evaluation.instance.economy;
    }

    /** A number that may be undefined. */
    public static OptionalDouble ifFinite(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    static double share(double used, double capacity) {
        return capacity > 0 ? used / capacity : 1;
    }

    public synchronized WelfareAccounts welfare() {
        if (welfare == null) {
            welfare = new WelfareAccounts(evaluation);
        }
        return welfare;
    }

    synchronized Gaps gaps() {
        if (gaps == null) {
            gaps = new Gaps(evaluation, ambiguity);
        }
        return gaps;
    }

    /** The resolution at a place of the {@link Sizes}. */
    public Resolution resolution(int place) {
        double found = place >= economy.limitPlace(0)
                ? evaluation.used(place - economy.limitPlace(0))
                : economy.isPrice(place) ? evaluation.given(place - economy.priceSlot(0)) : evaluation.slot(place);
        double amount = found > 0 ? found : sizes.amounts[place];
        return new NoiseFloor(noise * amount, noise * sizes.worths[place], noise * amount * sizes.worths[place]);
    }

    /** The coarsest resolution among the activities that run; if none does, the finest of all. */
    Resolution resolution(int[] activities) {
        boolean anyRuns = false;
        for (int a : activities) {
            anyRuns |= evaluation.slot(a) > 0;
        }
        Resolution all = null;
        for (int a : activities) {
            Resolution own = resolution(a);
            if (all == null || (!anyRuns && own.money() < all.money())) {
                all = anyRuns ? new NoiseFloor(0, 0, 0) : own;
            }
            if (evaluation.slot(a) > 0) {
                all = new NoiseFloor(
                        Math.max(all.flow(), own.flow()),
                        Math.max(all.price(), own.price()),
                        Math.max(all.money(), own.money()));
            }
        }
        return all == null ? new NoiseFloor(noise, noise, noise) : all;
    }

    /** That of the largest numbers. */
    synchronized Resolution resolution() {
        if (coarsest == null) {
            int[] all = new int[economy.activities.size];
            for (int a = 0; a < all.length; a++) {
                all[a] = a;
            }
            coarsest = resolution(all);
        }
        return coarsest;
    }

    public boolean isTraded(int market) {
        return evaluation.given(market) > 0;
    }

    /** The price of a market with trade, or of one whose demand curve or whose neighbours settle it. */
    public OptionalDouble price(int market) {
        int demand = economy.markets.demand(market);
        boolean determined = isTraded(market)
                || (demand >= 0 ? isSettledByDemand(market, demand) : isUnique(market) && hasTaker(market));
        return determined ? ifFinite(evaluation.candidate.prices[market]) : OptionalDouble.empty();
    }

    /** Any price beyond the end of a demand curve will do, unless the curve counts below zero. */
    boolean isPriceUnique(int market) {
        int demand = economy.markets.demand(market);
        boolean beyondTheEnd = !isTraded(market)
                && demand >= 0
                && !economy.signedDemands.get(demand)
                && economy.formulas.has(Key.QUANTITY, demand);
        return isUnique(market) && !beyondTheEnd && price(market).isPresent();
    }

    /** Whether all prices and rents in a firm's profit are unique. It keeps its own rents, whatever they are. */
    boolean isProfitUnique(int firm) {
        Activities activities = economy.activities;
        FirmProfile profile = economy.profiles.get(firm);
        for (int i = 0; i < profile.activities.size(); i++) {
            int a = profile.activities.get(i);
            if (evaluation.slot(a) > 0
                    && (meets(activities.legs, a, true)
                            || meets(activities.uses, a, false)
                            || (activities.buyer[a] >= 0 && ambiguity.rents.get(a)))) {
                return false;
            }
        }
        return true;
    }

    private boolean meets(Incidence incidence, int a, boolean ofMarkets) {
        for (int k = incidence.start(a); k < incidence.start(a + 1); k++) {
            if ((ofMarkets ? ambiguity.prices : ambiguity.limitPrices).get(incidence.target(k))) {
                return true;
            }
        }
        return false;
    }

    /** Where no goods can come, a higher price fits too, unless a curve that counts below zero stops it. */
    private boolean isUnique(int market) {
        int demand = economy.markets.demand(market);
        boolean isBounded = isTraded(market)
                || (demand >= 0 && economy.signedDemands.get(demand))
                || evaluation.instance.reached().get(market);
        return isBounded && !ambiguity.prices.get(market);
    }

    private boolean hasTaker(int market) {
        return economy.activities.legs.first(market, false) >= 0;
    }

    /** A quantity that is flat, or that only fades, is as near zero at many other prices. */
    private boolean isSettledByDemand(int market, int demand) {
        if (economy.formulas.has(Key.PRICE, demand)) {
            return true;
        }
        double slope = Math.abs(evaluation.curveSlope(market));
        double price = evaluation.candidate.prices[market];
        double quantity = evaluation.curveValue(market);
        return quantity < -resolution(economy.priceSlot(market)).flow()
                || (price == 0 ? slope > 0 : Math.abs(quantity) < NEAR_ITS_END * slope * price);
    }
}
