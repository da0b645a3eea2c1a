package org.equicone.scne.translate;

import java.util.List;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.model.expr.Expr;
import org.equicone.scne.document.GivenMatrix;
import org.equicone.scne.document.Key;
import org.equicone.scne.document.NetworkDocument.InteractionCells;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.FirmProfile;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.model.Rivalry;

/** The last pass over a document: each firm's net sales, what it is unsure of, and its interactions. */
final class FirmResolution {
    private final DocumentEntries model;
    private final Economy economy;
    private final Activities activities;

    FirmResolution(DocumentEntries model, Economy economy) {
        this.model = model;
        this.economy = economy;
        activities = economy.activities;
    }

    void resolve(ListVocabulary vocabulary) {
        for (int firm = 0; firm < economy.firms.size(); firm++) {
            FirmProfile profile = economy.profiles.get(firm);
            for (int a : profile.activities.toArray()) {
                if (isSet(Key.COST_UNCERTAINTY, a)) {
                    profile.exposures.add(a);
                }
                for (int k = activities.legs.start(a); k < activities.legs.start(a + 1); k++) {
                    addToSales(firm, a, k);
                }
            }
        }
        for (InteractionCells cells : model.document.interactions) {
            addRivalry(cells, vocabulary);
        }
    }

    /** Net sales become a total only where they matter: to a firm with market power, or at an uncertain price. */
    private void addToSales(int firm, int activity, int leg) {
        int market = activities.legs.target(leg);
        int demand = economy.markets.demand(market);
        boolean uncertain = demand >= 0 && isSet(Key.PRICE_UNCERTAINTY, demand);
        if (uncertain || (demand >= 0 && isSet(Key.MARKET_POWER, economy.firmEntry(firm)))) {
            FirmProfile profile = economy.profiles.get(firm);
            if (profile.sales(demand) < 0) {
                String name = "the sales of " + economy.firms.name(firm) + " in " + economy.markets.name(market);
                profile.addSales(demand, economy.addTotal(name, firm));
                if (uncertain) {
                    profile.exposures.add(demand);
                }
            }
            economy.addMember(profile.sales(demand), activity, activities.legs.amount(leg));
        }
    }

    private void addRivalry(InteractionCells cells, ListVocabulary vocabulary) {
        int firm = cells.row();
        String path = economy.profiles.get(firm).nextRivalryKey();
        GivenMatrix matrix = cells.matrix();
        Expr scale = cells.scale() == null ? null : vocabulary.formula(cells.scale(), firm, path + ".scale", "");
        int[] own = slots(cells.own(), matrix, firm, true, path);
        int[] rival = slots(cells.rival(), matrix, firm, false, path);
        Rivalry rivalry = new Rivalry(firm, path, own, rival, cells.rival().size(), matrix, cells.uncertainty(), scale);
        economy.addRivalry(rivalry, cells.own().size(), "name in \"own\"", "name in \"rival\"");
    }

    /** The named activities; or their total, if the matrix is one number. */
    private int[] slots(List<String> names, GivenMatrix matrix, int firm, boolean own, String path) {
        int[] slots = new int[names.size()];
        try {
            if (names.isEmpty()) {
                throw new InvalidInputException("the list must name at least one activity");
            }
            for (int k = 0; k < slots.length; k++) {
                slots[k] = model.activity(names.get(k));
                if (activities.isDemand(slots[k]) || (own && activities.owner[slots[k]] != firm)) {
                    throw new InvalidInputException(Messages.quote(names.get(k)) + " is not an activity"
                            + (own ? " that this firm owns" : ", but a demand"));
                }
            }
        } catch (InvalidInputException mistake) {
            throw model.fault(economy.firmEntry(firm), path + (own ? ".own" : ".rival"), mistake);
        }
        if (matrix.isFull()) {
            return slots;
        }
        String name = "the " + (own ? "own" : "rival") + " total in " + path + " of " + economy.firms.name(firm);
        int total = economy.addTotal(name, own ? firm : -1);
        for (int activity : slots) {
            economy.addMember(total, activity, Incidence.Amount.ONE);
        }
        return new int[] {total};
    }

    /** Whether a number can be other than zero. The answer must not depend on the parameters' values. */
    private boolean isSet(Key key, int entry) {
        return !economy.formulas.get(key, entry).is(0);
    }
}
