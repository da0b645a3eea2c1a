package org.equicone.scne.model;

import java.util.ArrayList;
import java.util.List;
import org.equicone.api.InvalidInputException;
import org.equicone.scne.formula.Expr;
import org.equicone.scne.formula.Parser;
import org.equicone.scne.formula.Spelling;
import org.equicone.scne.model.Description.FirmEntry;
import org.equicone.scne.model.Description.InteractionEntry;
import org.equicone.scne.model.Description.LinkEntry;
import org.jspecify.annotations.Nullable;

/** The part of a network that no parameter changes: a description with its names resolved and its formulas parsed. */
final class Structure {
    private static final List<LinkEntry> ALL_FREE =
            List.of(new LinkEntry(Description.EVERY, Description.EVERY, null, null));

    final Names names;
    final Links links;
    final Quantities quantities;
    final List<Rivalry> rivalries = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    /** A cost or a demand for each node, and then a cost for each link entry; capacities are numbered alike. */
    final Expr[] formulas;

    final @Nullable Expr[] capacities;

    private final List<LinkEntry> entries = new ArrayList<>();
    private final List<String> scalePlaces = new ArrayList<>();
    private final int firstSale;

    Structure(Description model) {
        names = new Names(model);
        entries.addAll(model.supplyLinks() == null ? ALL_FREE : model.supplyLinks());
        firstSale = entries.size();
        entries.addAll(model.salesLinks() == null ? ALL_FREE : model.salesLinks());
        links = links();
        quantities = new Quantities(names, links);
        formulas = new Expr[names.size() + entries.size()];
        capacities = new Expr[formulas.length];
        Scope scope = new Scope(names, links, quantities, parameterNames(model));
        int owner = 0;
        for (List<FirmEntry> tier : List.of(model.manufacturers(), model.retailers())) {
            for (FirmEntry firm : tier) {
                parse(scope, owner, firm.cost(), firm.capacity(), 'q', quantities.supplyTotal(owner));
                for (int k = 0; k < firm.interactions().size(); k++) {
                    resolve(scope, owner, k, firm.interactions().get(k));
                }
                owner++;
            }
        }
        for (Description.MarketEntry market : model.markets()) {
            parse(scope, owner, market.demand(), null, 'p', quantities.price(owner));
            owner++;
        }
        for (int e = 0; e < entries.size(); e++) {
            LinkEntry link = entries.get(e);
            parse(scope, owner + e, link.cost(), link.capacity(), e < firstSale ? 'q' : 'w', Expr.OWN);
        }
    }

    /** Requires finite constants, and capacities and scales that are not negative. */
    void requireValid(double[] parameters) {
        for (int owner = 0; owner < formulas.length; owner++) {
            if (!formulas[owner].isDefinedFor(parameters)) {
                throw new InvalidInputException(place(owner, formulaKey(owner))
                        + ": with these values of the parameters, a part of the formula is not a finite number");
            }
            Expr capacity = capacities[owner];
            if (capacity != null && !isSize(capacity.value(parameters))) {
                throw notASize(place(owner, "capacity"), "capacity", capacity.value(parameters));
            }
        }
        for (int k = 0; k < rivalries.size(); k++) {
            double scale = rivalries.get(k).scale().value(parameters);
            if (!isSize(scale)) {
                throw notASize(names.place(rivalries.get(k).firm(), scalePlaces.get(k)), "scale", scale);
            }
        }
    }

    private static boolean isSize(double value) {
        return value >= 0 && Double.isFinite(value);
    }

    private static InvalidInputException notASize(String place, String noun, double value) {
        return new InvalidInputException(place + ": the " + noun + " is " + value + ", but must "
                + (value < 0 ? "not be negative" : "be finite"));
    }

    private static List<String> parameterNames(Description model) {
        for (String name : model.parameters().keySet()) {
            if (!Parser.isWord(name) || Parser.RESERVED.contains(name)) {
                throw new InvalidInputException("parameters: " + Spelling.quote(name)
                        + " cannot name a parameter; use a" + " letter followed by letters, digits or _, and none of "
                        + String.join(", ", Parser.RESERVED));
            }
        }
        return List.copyOf(model.parameters().keySet());
    }

    private Links links() {
        int[] from = new int[entries.size()];
        int[] to = new int[entries.size()];
        for (int e = 0; e < from.length; e++) {
            int tier = e < firstSale ? Names.MANUFACTURERS : Names.RETAILERS;
            from[e] = end(e, "from", entries.get(e).from(), tier);
            to[e] = end(e, "to", entries.get(e).to(), tier + 1);
        }
        return new Links(names, from, to, firstSale);
    }

    private int end(int entry, String key, String name, int tier) {
        try {
            return name.equals(Description.EVERY) ? Links.EVERY : names.require(name, tier, tier);
        } catch (InvalidInputException fault) {
            throw at(place(names.size() + entry, key), fault);
        }
    }

    private void parse(
            Scope scope, int owner, @Nullable String formula, @Nullable String capacity, char letter, int own) {
        String key = formulaKey(owner);
        try {
            formulas[owner] = formula == null ? Expr.ZERO : scope.parse(formula, letter, own);
            key = "capacity";
            capacities[owner] = capacity == null ? null : scope.parse(capacity, Scope.NONE, own);
        } catch (InvalidInputException fault) {
            throw at(place(owner, key), fault);
        }
    }

    private void resolve(Scope scope, int firm, int index, InteractionEntry entry) {
        int tier = names.tier(firm);
        int size = names.size(1 - tier);
        String path = "interactions[" + index + "].";
        String key = "with";
        try {
            int rival = names.require(entry.with(), tier, tier);
            key = "matrix";
            entry.matrix().requireSize(size, Names.member(1 - tier));
            key = "uncertainty";
            if (entry.uncertainty() != null) {
                entry.uncertainty().requireSize(size, Names.member(1 - tier));
                entry.uncertainty().requirePositiveDefinite();
            } else if (entry.scale() != null) {
                warnings.add(
                        names.place(firm, path + "scale") + " has no effect, as the interaction has no uncertainty.");
            }
            key = "scale";
            Expr scale = entry.scale() == null ? Expr.ONE : scope.parse(entry.scale(), Scope.NONE, Expr.OWN);
            rivalries.add(new Rivalry(firm, rival, size, entry.matrix(), entry.uncertainty(), scale));
            scalePlaces.add(path + key);
        } catch (InvalidInputException fault) {
            throw at(names.place(firm, path + key), fault);
        }
    }

    private String formulaKey(int owner) {
        if (owner < names.size()) {
            return names.tier(owner) == Names.MARKETS ? "demand" : "cost";
        }
        return owner - names.size() < firstSale ? "cost" : "unitCost";
    }

    private String place(int owner, String key) {
        int e = owner - names.size();
        if (e < 0) {
            return names.place(owner, key);
        }
        return (e < firstSale ? "supplyLinks[" + e : "salesLinks[" + (e - firstSale)) + "]." + key + " ("
                + Spelling.quote(entries.get(e).from()) + " -> "
                + Spelling.quote(entries.get(e).to()) + ")";
    }

    private static InvalidInputException at(String place, InvalidInputException fault) {
        return new InvalidInputException(place + ": " + fault.getMessage(), fault);
    }
}
