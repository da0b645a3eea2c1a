package org.equicone.scne.tiers;

import java.util.Arrays;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.model.expr.Expr;
import org.equicone.scne.document.GivenMatrix;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Attribute;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Formulas;
import org.equicone.scne.model.Incidence.Amount;
import org.equicone.scne.model.Instance;
import org.equicone.scne.model.Markets;
import org.equicone.scne.model.NameTable;
import org.equicone.scne.model.Rivalry;
import org.equicone.scne.tiers.TierDescription.FirmEntry;
import org.equicone.scne.tiers.TierDescription.InteractionEntry;
import org.equicone.scne.tiers.TierDescription.LinkEntry;
import org.equicone.scne.translate.Pitfalls;
import org.equicone.scne.translate.WarningGroup;
import org.jspecify.annotations.Nullable;

/** Translates scne/1 into an {@link Economy}, laid out as {@link TierModel} says. */
public final class TierTranslation {
    private final TierModel model;
    private final TierNames names;
    private final TierLinks links;
    private final Economy economy;
    private final TierVocabulary vocabulary;

    private TierTranslation(TierDescription description) {
        model = new TierModel(description);
        names = model.names();
        links = model.links();
        Markets markets = new Markets(names.table);
        for (int node = names.start(TierNames.RETAILERS); node < names.size(); node++) {
            markets.open(node, -1);
        }
        NameTable firms = new NameTable("firm");
        for (FirmEntry firm : model.firms) {
            firms.add(firm.name());
        }
        NameTable limits = new NameTable("limit");
        for (int firm : model.limitedFirms) {
            limits.add(names.name(firm));
        }
        economy = new Economy(model, description.parameters().keySet(), activities(markets), markets, limits, firms);
        economy.closeMarkets();
        vocabulary = new TierVocabulary(model, economy.parameters);
    }

    /** The valid model of a description; a refusal names the JSON path and the firm. */
    public static Instance translate(TierDescription description) {
        TierTranslation translation = new TierTranslation(description);
        translation.addTotalsAndLimits();
        translation.parseNodes();
        translation.parseLinks();
        translation.economy.close();
        translation.warnOfReplacedLinks();
        Pitfalls.addWarnings(translation.economy);
        return new Instance(translation.economy, description.parameters());
    }

    private Activities activities(Markets markets) {
        Activities activities = new Activities(0, links.size(), 0, names.size(TierNames.MARKETS));
        for (int link = 0; link < links.size(); link++) {
            activities.from[link] = links.from(link);
            activities.to[link] = links.to(link);
            if (link < links.supplies()) {
                activities.owner[link] = links.from(link);
                activities.buyer[link] = links.to(link);
            } else {
                activities.market[link] = model.market(links.from(link));
                activities.legs.add(link, activities.market[link], Amount.TAKEN);
            }
            activities.legs.add(link, model.market(links.to(link)), Amount.ONE);
        }
        for (int node = model.firms.size(); node < names.size(); node++) {
            int demand = model.demand(node);
            activities.from[demand] = node;
            activities.to[demand] = node;
            activities.market[demand] = model.market(node);
            activities.legs.add(demand, model.market(node), Amount.TAKEN);
            markets.setDemand(model.market(node), demand);
        }
        return activities;
    }

    private void addTotalsAndLimits() {
        for (int firm = 0; firm < model.firms.size(); firm++) {
            boolean makes = names.tier(firm) == TierNames.MANUFACTURERS;
            economy.addTotal((makes ? "the output of " : "the intake of ") + names.name(firm), firm);
        }
        for (int node = names.start(TierNames.RETAILERS); node < names.size(); node++) {
            boolean sells = names.tier(node) == TierNames.RETAILERS;
            economy.addTotal((sells ? "the sales of " : "the sales to ") + names.name(node), -1);
        }
        for (int firm : model.limitedFirms) {
            economy.limitOwners.add(firm);
        }
        for (int link = 0; link < links.size(); link++) {
            addEnd(link, links.from(link));
            addEnd(link, links.to(link));
        }
    }

    private void addEnd(int link, int node) {
        boolean supplies = link < links.supplies();
        economy.addMember(supplies ? model.supplyTotal(node) : model.salesTotal(node), link, Amount.ONE);
        if (supplies && model.limit(node) >= 0) {
            economy.activities.uses.add(link, model.limit(node), Amount.ONE);
        }
    }

    private void parseNodes() {
        for (int node = 0; node < names.size(); node++) {
            String key = node < model.firms.size() ? "cost" : "demand";
            try {
                if (node >= model.firms.size()) {
                    int market = node - model.firms.size();
                    String demand = model.description().markets().get(market).demand();
                    set(Attribute.QUANTITY, model.demand(node), parse(demand, 'p', Formulas.OWN_PRICE));
                    continue;
                }
                FirmEntry firm = model.firms.get(node);
                set(Attribute.COST, economy.firmEntry(node), parse(firm.cost(), 'q', model.supplyTotal(node)));
                key = "capacity";
                set(Attribute.CAPACITY, economy.limitEntry(model.limit(node)), constant(firm.capacity()));
            } catch (InvalidInputException fault) {
                throw TierModel.at(names.place(node, key), fault);
            }
            for (int k = 0; k < model.firms.get(node).interactions().size(); k++) {
                resolve(
                        node,
                        "interactions[" + k + "]",
                        model.firms.get(node).interactions().get(k));
            }
        }
    }

    private void parseLinks() {
        @Nullable Expr[] costs = new Expr[model.entries.size()];
        @Nullable Expr[] capacities = new Expr[costs.length];
        for (int e = 0; e < costs.length; e++) {
            String key = costKey(e);
            try {
                costs[e] = parse(model.entries.get(e).cost(), e < model.firstSale ? 'q' : 'w', Formulas.OWN_LEVEL);
                key = "capacity";
                capacities[e] = constant(model.entries.get(e).capacity());
            } catch (InvalidInputException fault) {
                throw TierModel.at(model.linkPlace(e, key), fault);
            }
        }
        for (int link = 0; link < links.size(); link++) {
            set(link < links.supplies() ? Attribute.COST : Attribute.UNIT_COST, link, costs[links.entry(link)]);
            set(Attribute.CAPACITY, link, capacities[links.entry(link)]);
        }
    }

    private void resolve(int firm, String path, InteractionEntry entry) {
        int tier = names.tier(firm);
        int size = names.size(1 - tier);
        String member = TierNames.member(1 - tier);
        GivenMatrix matrix = entry.matrix();
        String key = ".with";
        try {
            int rival = names.require(entry.with(), tier, tier);
            key = ".matrix";
            matrix.requireSize(size, member, size, member);
            key = ".uncertainty";
            if (entry.uncertainty() != null) {
                entry.uncertainty().requireSize(size, member, size, member);
                entry.uncertainty().requirePositiveDefinite();
            }
            key = ".scale";
            Expr scale = constant(entry.scale());
            economy.addRivalry(new Rivalry(
                    firm, path, slots(firm, matrix), slots(rival, matrix), size, matrix, entry.uncertainty(), scale));
        } catch (InvalidInputException fault) {
            throw TierModel.at(names.place(firm, path + key), fault);
        }
    }

    /** A firm's supply flows in the order of the other tier; or their total, if the matrix is one number. */
    private int[] slots(int firm, GivenMatrix matrix) {
        if (!matrix.isFull()) {
            return new int[] {model.supplyTotal(firm)};
        }
        int[] slots = new int[matrix.rows()];
        Arrays.fill(slots, -1);
        for (int link : economy.profiles.get(firm).activities.toArray()) {
            slots[links.from(link) == firm ? model.market(links.to(link)) : links.from(link)] = link;
        }
        return slots;
    }

    /** A later entry replaces an earlier one whole, which surprises where it repeats it or leaves out one of its keys. */
    private void warnOfReplacedLinks() {
        WarningGroup group = new WarningGroup(economy.warnings, "links replace earlier ones");
        LongIntHashMap latest = new LongIntHashMap(model.entries.size());
        for (int e = 0; e < model.entries.size(); e++) {
            long ends =
                    2 * ((model.from[e] + 1L) * (names.size() + 1) + model.to[e] + 1) + (e < model.firstSale ? 0 : 1);
            int repeated = latest.getIfAbsent(ends, -1);
            latest.put(ends, e);
            int earlier = repeated >= 0 ? repeated : links.replacedBy(e);
            String dropped = earlier < 0 ? "" : dropped(earlier, e, repeated >= 0);
            if (!dropped.isEmpty() && group.admits()) {
                group.add(model.linkPlace(e, "") + " replaces " + model.linkPlace(earlier, "") + " whole, which drops "
                        + dropped
                        + (repeated >= 0 ? ". Parallel links need the format scne/2." : ". Repeat what should stay."));
            }
        }
        group.close();
    }

    private String dropped(int earlier, int later, boolean all) {
        LinkEntry old = model.entries.get(earlier);
        LinkEntry next = model.entries.get(later);
        String cost = old.cost() != null && (all || next.cost() == null)
                ? "its " + costKey(earlier) + " " + Messages.quote(old.cost())
                : "";
        String capacity = old.capacity() != null && (all || next.capacity() == null)
                ? "its capacity " + Messages.quote(old.capacity())
                : "";
        return cost + (cost.isEmpty() || capacity.isEmpty() ? "" : " and ") + capacity;
    }

    private String costKey(int entry) {
        return entry < model.firstSale ? "cost" : "unitCost";
    }

    private @Nullable Expr constant(@Nullable String formula) {
        return parse(formula, TierVocabulary.NONE, Formulas.OWN_LEVEL);
    }

    private @Nullable Expr parse(@Nullable String formula, char letter, int bare) {
        return formula == null ? null : vocabulary.parse(formula, letter, bare);
    }

    private void set(Attribute attribute, int entry, @Nullable Expr formula) {
        if (formula != null) {
            economy.formulas.set(attribute, entry, formula);
        }
    }
}
