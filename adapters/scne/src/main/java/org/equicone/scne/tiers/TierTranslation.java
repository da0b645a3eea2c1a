package org.equicone.scne.tiers;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.model.expr.Expr;
import org.equicone.scne.document.EntryList.Cells;
import org.equicone.scne.document.GivenMatrix;
import org.equicone.scne.document.Key;
import org.equicone.scne.document.NetworkDocument;
import org.equicone.scne.document.NetworkDocument.InteractionCells;
import org.equicone.scne.document.Section;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.FirmProfile;
import org.equicone.scne.model.Formulas;
import org.equicone.scne.model.Incidence.Amount;
import org.equicone.scne.model.Instance;
import org.equicone.scne.model.Markets;
import org.equicone.scne.model.NameTable;
import org.equicone.scne.model.Rivalry;
import org.equicone.scne.translate.Pitfalls;
import org.equicone.scne.translate.WarningGroup;
import org.jspecify.annotations.Nullable;

/** Translates scne/1 into an {@link Economy}, laid out as {@link TierEntries} says. */
public final class TierTranslation {
    private final TierEntries model;
    private final TierNames names;
    private final TierLinks links;
    private final Economy economy;
    private final TierVocabulary vocabulary;

    private TierTranslation(NetworkDocument document) {
        model = new TierEntries(document);
        names = model.names;
        links = model.links;
        Markets markets = new Markets(names.table);
        markets.nodesAreListed = true;
        NameTable firms = new NameTable("firm");
        NameTable limits = new NameTable("limit");
        for (int node = 0; node < names.size(); node++) {
            if (node < model.firms) {
                firms.add(names.name(node));
            }
            if (names.market(node) >= 0) {
                markets.open(node, -1);
            }
        }
        for (int firm : model.limitedFirms.toArray()) {
            limits.add(names.name(firm));
        }
        economy = new Economy(document, model, activities(markets), markets, limits, firms);
        economy.ownersCosts.set(0, economy.activities.size);
        economy.signedDemands.set(links.size(), economy.activities.size);
        economy.producers = names.size(TierNames.MANUFACTURERS);
        economy.closeMarkets();
        vocabulary = new TierVocabulary(names, economy);
    }

    /** The valid model of a document; a refusal names the JSON path and the firm. */
    public static Instance translate(NetworkDocument document) {
        TierTranslation translation = new TierTranslation(document);
        translation.addTotalsAndLimits();
        translation.parseNodes();
        for (InteractionCells cells : document.interactions) {
            translation.addRivalry(cells);
        }
        translation.parseLinks();
        translation.economy.close();
        translation.warnOfReplacedLinks();
        Pitfalls.addWarnings(translation.economy);
        return new Instance(translation.economy, document.parameters);
    }

    private Activities activities(Markets markets) {
        Activities activities = new Activities(0, links.size(), 0, names.size(TierNames.MARKETS));
        for (int a = 0; a < activities.size; a++) {
            boolean isLink = activities.isLink(a);
            activities.from[a] = isLink ? links.origins.get(a) : a - links.size() + model.firms;
            activities.to[a] = isLink ? links.ends.get(a) : activities.from[a];
            if (a < links.supplies) {
                activities.owner[a] = activities.from[a];
                activities.buyer[a] = activities.to[a];
            } else {
                activities.market[a] = names.market(activities.from[a]);
                activities.legs.add(a, activities.market[a], Amount.TAKEN);
            }
            if (isLink) {
                activities.legs.add(a, names.market(activities.to[a]), Amount.ONE);
            } else {
                markets.setDemand(activities.market[a], a);
            }
        }
        return activities;
    }

    private void addTotalsAndLimits() {
        for (int firm = 0; firm < model.firms; firm++) {
            String noun = firm < economy.producers ? "the output of " : "the intake of ";
            economy.profiles.get(firm).total = economy.addTotal(noun + names.name(firm), firm);
        }
        for (int node = economy.producers; node < names.size(); node++) {
            economy.addTotal((node < model.firms ? "the sales of " : "the sales to ") + names.name(node), -1);
        }
        for (int firm : model.limitedFirms.toArray()) {
            economy.profiles.get(firm).limit = economy.limitOwners.size();
            economy.limitOwners.add(firm);
        }
        for (int link = 0; link < links.size(); link++) {
            addEnd(link, links.origins.get(link));
            addEnd(link, links.ends.get(link));
        }
    }

    private void addEnd(int link, int node) {
        boolean supplies = link < links.supplies;
        economy.addMember(vocabulary.total(node, supplies), link, Amount.ONE);
        if (supplies && economy.profiles.get(node).limit >= 0) {
            economy.activities.uses.add(link, economy.profiles.get(node).limit, Amount.ONE);
        }
    }

    private void parseNodes() {
        for (int firm = 0; firm < model.firms; firm++) {
            FirmProfile profile = economy.profiles.get(firm);
            set(Key.COST, economy.firmEntry(firm), ofNode(firm, Key.COST, 'q', profile.total));
            set(Key.CAPACITY, economy.limitEntry(profile.limit), ofNode(firm, Key.CAPACITY, TierVocabulary.NONE, 0));
        }
        for (int node = model.firms; node < names.size(); node++) {
            Expr demand = ofNode(node, Key.DEMAND, 'p', Formulas.OWN_PRICE);
            if (demand == null) {
                throw names.list(node).cells(Key.DEMAND.word).missing(names.row(node));
            }
            set(Key.QUANTITY, model.demand(node), demand);
        }
    }

    private void parseLinks() {
        @Nullable Expr[] costs = new Expr[model.written];
        @Nullable Expr[] capacities = new Expr[costs.length];
        for (int e = 0; e < costs.length; e++) {
            costs[e] = ofLink(e, costKey(e), e < model.firstSale ? 'q' : 'w');
            capacities[e] = ofLink(e, Key.CAPACITY, TierVocabulary.NONE);
        }
        for (int link = 0; link < links.size(); link++) {
            int e = links.entries.get(link);
            set(costKey(e), link, costs[e]);
            set(Key.CAPACITY, link, capacities[e]);
        }
    }

    private void addRivalry(InteractionCells cells) {
        int tier = cells.list() == Section.MANUFACTURERS ? TierNames.MANUFACTURERS : TierNames.RETAILERS;
        int firm = names.start(tier) + cells.row();
        String path = economy.profiles.get(firm).nextRivalryKey();
        int size = names.size(1 - tier);
        GivenMatrix matrix = cells.matrix();
        String key = ".with";
        Rivalry rivalry;
        try {
            int[] rival = slots(names.require(cells.rival().get(0), tier, tier), matrix, size);
            key = ".scale";
            Expr scale = cells.scale() == null ? null : vocabulary.parse(cells.scale(), TierVocabulary.NONE, 0);
            rivalry =
                    new Rivalry(firm, path, slots(firm, matrix, size), rival, size, matrix, cells.uncertainty(), scale);
        } catch (InvalidInputException mistake) {
            throw model.fault(economy.firmEntry(firm), path + key, mistake);
        }
        economy.addRivalry(rivalry, size, TierNames.member(1 - tier), TierNames.member(1 - tier));
    }

    /** A firm's supply flows in the order of the other tier; or their total, if the matrix is one number. */
    private int[] slots(int firm, GivenMatrix matrix, int size) {
        if (!matrix.isFull()) {
            return new int[] {economy.profiles.get(firm).total};
        }
        int[] slots = new int[size];
        Arrays.fill(slots, -1);
        for (int link : economy.profiles.get(firm).activities.toArray()) {
            slots[names.row(firm < economy.producers ? links.ends.get(link) : links.origins.get(link))] = link;
        }
        return slots;
    }

    /** A later entry replaces an earlier one whole, which surprises where it repeats it or leaves out one of its keys. */
    private void warnOfReplacedLinks() {
        WarningGroup group = new WarningGroup(economy.warnings, "links replace earlier ones");
        for (int e = 0; e < model.written; e++) {
            int repeated = links.repeated[e];
            int earlier = repeated >= 0 ? repeated : links.replaced[e];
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
        StringJoiner dropped = new StringJoiner(" and ");
        for (Key key : List.of(costKey(earlier), Key.CAPACITY)) {
            Cells cells = model.list(earlier).cells(key.word);
            int row = model.row(earlier);
            if (cells.isFilled(row) && (all || !cells.isFilled(model.row(later)))) {
                String text = cells.text(row);
                dropped.add("its " + key.word + " "
                        + (text == null ? Double.toString(cells.number(row)) : Messages.quote(text)));
            }
        }
        return dropped.toString();
    }

    private Key costKey(int e) {
        return e < model.firstSale ? Key.COST : Key.UNIT_COST;
    }

    private @Nullable Expr ofNode(int node, Key key, char letter, int bare) {
        try {
            return vocabulary.parse(names.list(node).cells(key.word), names.row(node), letter, bare);
        } catch (InvalidInputException mistake) {
            throw TierEntries.at(names.place(node, key.word), mistake);
        }
    }

    private @Nullable Expr ofLink(int e, Key key, char letter) {
        try {
            return vocabulary.parse(model.list(e).cells(key.word), model.row(e), letter, Formulas.OWN_LEVEL);
        } catch (InvalidInputException mistake) {
            throw TierEntries.at(model.linkPlace(e, key.word), mistake);
        }
    }

    private void set(Key key, int entry, @Nullable Expr formula) {
        if (formula != null) {
            economy.formulas.set(key, entry, formula);
        }
    }
}
