package org.equicone.scne.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equicone.io.Messages;
import org.equicone.model.expr.Expr;
import org.equicone.model.expr.Operator;
import org.equicone.scne.document.Key;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.FirmProfile;
import org.equicone.scne.model.Markets;
import org.equicone.scne.model.Rivalry;

/** Finds what a model of either format may say, but seldom means. */
public final class Pitfalls {
    private Pitfalls() {}

    /** Adds to a closed economy's warnings. */
    public static void addWarnings(Economy economy) {
        fixedCharges(economy);
        looseEnds(economy);
        powerWithoutSales(economy);
        for (Rivalry rivalry : economy.rivalries) {
            if (rivalry.scale() != null && rivalry.uncertainty() == null) {
                economy.warnings.add(economy.source.place(economy.firmEntry(rivalry.firm()), rivalry.key() + ".scale")
                        + " has no effect, as the interaction has no uncertainty.");
            }
        }
    }

    /** {@code ; did you mean "x"?} with a node of a similar name at which a market's good is given (or taken). */
    public static String similarNode(Economy economy, int market, boolean given) {
        Markets markets = economy.markets;
        List<String> candidates = new ArrayList<>();
        for (int other = 0; !markets.nodesAreListed && other < markets.size(); other++) {
            if (markets.good(other) == markets.good(market) && economy.activities.legs.first(other, given) >= 0) {
                candidates.add(markets.nodes.name(markets.node(other)));
            }
        }
        return misspelling(markets.nodes.name(markets.node(market)), candidates);
    }

    /** A suggestion, or nothing. Names that differ in their digits alone are numbered, not misspelt. */
    static String misspelling(String name, List<String> candidates) {
        Matcher digits = Pattern.compile("\\p{Nd}").matcher(name);
        String stem = digits.replaceAll("");
        List<String> others = new ArrayList<>(candidates);
        others.removeIf(candidate -> digits.reset(candidate).replaceAll("").equals(stem));
        return Messages.suggestion(name, others);
    }

    private static void fixedCharges(Economy economy) {
        WarningGroup group = new WarningGroup(economy.warnings, "costs are fixed charges");
        boolean hasRates = economy.ownersCosts.isEmpty();
        Expr previous = Expr.ZERO;
        for (int entry = 0; economy.formulas.isUsed(Key.COST) && entry < economy.entries(); entry++) {
            Expr cost = economy.formulas.get(Key.COST, entry);
            boolean charges = cost.isConstant() ? !cost.is(0) : hasRates && isPriceLike(cost);
            if (charges && cost != previous && group.admits()) {
                boolean hasUnitCost = hasRates && entry < economy.activities.size;
                group.add(economy.source.place(entry, "cost") + (cost.isConstant() ? " is" : " has")
                        + " a fixed charge, which changes no flow or price,"
                        + " because \"cost\" is a total. For a cost of each unit, "
                        + (hasUnitCost
                                ? "use \"unitCost\" or \"marginalCost\"."
                                : "multiply it by the amount, as in \"12*q\"."));
            }
            previous = cost.is(0) ? previous : cost; // The links of one wildcard or default share their formula.
        }
        group.close();
    }

    /** Whether a total has the form a + b·q, in which people write a marginal cost. */
    private static boolean isPriceLike(Expr cost) {
        if (cost.operator() != Operator.SUM
                || cost.left().isConstant() == cost.right().isConstant()) {
            return false;
        }
        Expr term = cost.left().isConstant() ? cost.right() : cost.left();
        return (term.isMultiple() ? term.right() : term).isVariable();
    }

    private static void powerWithoutSales(Economy economy) {
        WarningGroup group = new WarningGroup(economy.warnings, "firms cannot use their market power");
        for (int firm = 0; firm < economy.firms.size(); firm++) {
            FirmProfile profile = economy.profiles.get(firm);
            boolean hasPower = !economy.formulas
                    .get(Key.MARKET_POWER, economy.firmEntry(firm))
                    .is(0);
            if (hasPower && profile.activities.notEmpty() && profile.demands.isEmpty() && group.admits()) {
                group.add(economy.source.place(economy.firmEntry(firm), "marketPower") + " has no effect, as none of"
                        + " the firm's activities is at a node with a demand. Make it the owner of its links.");
            }
        }
        group.close();
    }

    /** A market that nothing reaches, or that nothing leaves, is often a misspelt node. By-products may be discarded. */
    private static void looseEnds(Economy economy) {
        Activities activities = economy.activities;
        WarningGroup group = new WarningGroup(economy.warnings, "nodes are loose ends");
        for (int market = 0; market < economy.markets.size(); market++) {
            int giver = economy.activities.legs.first(market, true);
            int taker = economy.activities.legs.first(market, false);
            boolean unreached = giver < 0 && taker >= 0;
            boolean deadEnd = taker < 0 && giver >= 0 && giver < activities.firstProcess;
            if ((unreached || deadEnd) && group.admits()) {
                String place = Messages.quote(economy.markets.name(market));
                String entry = Messages.quote(economy.source.activityName(Math.max(giver, taker)));
                String suggestion = similarNode(economy, market, unreached);
                String finding = unreached
                        ? "Nothing is supplied or delivered at " + place + ", so "
                                + (activities.isDemand(taker) ? "its demand gets nothing" : entry + " cannot run")
                        : "Nothing is demanded or taken away at " + place + ", so " + entry + " leads nowhere";
                group.add(finding + (suggestion.isEmpty() ? "." : suggestion));
            }
        }
        group.close();
    }
}
