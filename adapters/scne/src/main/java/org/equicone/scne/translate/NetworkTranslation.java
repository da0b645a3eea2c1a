package org.equicone.scne.translate;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.scne.document.EntryList;
import org.equicone.scne.document.EntryList.Cells;
import org.equicone.scne.document.Key;
import org.equicone.scne.document.NetworkDocument;
import org.equicone.scne.document.Section;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Incidence.Amount;
import org.equicone.scne.model.Instance;
import org.equicone.scne.model.Markets;

/** Translates scne/2 into an {@link Economy}: names first, since formulas refer to them, then formulas, then firms. */
public final class NetworkTranslation {
    private static final List<String> COSTS = List.of("cost", "marginalCost", "unitCost");

    private final DocumentEntries model;
    private final NameResolution names;
    private final Economy economy;
    private final Map<Section, ListVocabulary> vocabularies = new EnumMap<>(Section.class);

    private NetworkTranslation(NetworkDocument document) {
        model = new DocumentEntries(document);
        names = new NameResolution(model);
        economy = new Economy(document, model, names.activities, names.markets, names.limits, names.firms);

        for (Section section : DocumentEntries.ENTRIES) {
            vocabularies.put(section, new ListVocabulary(model, economy, section));
        }
    }

    /** The valid model of a document; a refusal names the place. */
    public static Instance translate(NetworkDocument document) {
        NetworkTranslation translation = new NetworkTranslation(document);
        Economy economy = translation.economy;
        translation.requireCoordinates();
        translation.addRecipes();
        economy.closeMarkets();
        for (Section section : DocumentEntries.ENTRIES) {
            translation.parse(translation.model.list(section));
        }
        new FirmResolution(translation.model, economy).resolve(translation.vocabulary(Section.FIRMS));
        economy.close();
        for (Section section : DocumentEntries.ENTRIES) {
            translation.vocabulary(section).warnOfUnusedColumns();
        }
        translation.names.warnOfIdleFirms(economy.warnings);
        translation.warnOfUnusedParameters();
        Pitfalls.addWarnings(economy);
        Instance base = new Instance(economy, document.parameters);
        requireScenarios(document, base);
        return base;
    }

    private static void requireScenarios(NetworkDocument document, Instance base) {
        for (Map.Entry<String, Map<String, Double>> scenario : document.scenarios.entrySet()) {
            try {
                for (String parameter : scenario.getValue().keySet()) {
                    base.requireParameter(parameter);
                }
            } catch (InvalidInputException unknown) {
                throw new InvalidInputException(
                        "scenarios (" + Messages.quote(scenario.getKey()) + "): " + unknown.getMessage(), unknown);
            }
        }
    }

    /** A scenario or a sweep would show that such a parameter changes nothing. */
    private void warnOfUnusedParameters() {
        BitSet used = new BitSet();
        for (ListVocabulary vocabulary : vocabularies.values()) {
            used.or(vocabulary.usedParameters);
        }
        WarningGroup group = new WarningGroup(economy.warnings, "parameters are not used");
        for (int k = used.nextClearBit(0); k < economy.parameters.size(); k = used.nextClearBit(k + 1)) {
            if (group.admits()) {
                group.add("No formula uses the parameter " + Messages.quote(economy.parameters.name(k)) + ".");
            }
        }
        group.close();
    }

    private void requireCoordinates() {
        EntryList nodes = model.list(Section.NODES);
        Cells x = nodes.cells("x");
        Cells y = nodes.cells("y");
        for (int row = 0; row < nodes.size; row++) {
            for (Cells cells : List.of(x, y)) {
                if ((x.isFilled(row) || y.isFilled(row)) && Double.isNaN(cells.number(row))) {
                    throw new InvalidInputException(
                            nodes.place(row, cells.key) + ": a position needs a number for both \"x\" and \"y\"");
                }
            }
        }
    }

    private void addRecipes() {
        EntryList list = model.list(Section.PROCESSES);
        for (int row = 0, a = economy.activities.firstProcess; row < list.size; row++, a++) {
            if (addAmounts(list, a, row, Key.INPUTS) + addAmounts(list, a, row, Key.OUTPUTS) == 0) {
                throw model.fault(a, "", "a process needs \"inputs\" or \"outputs\"");
            }
        }
    }

    /** Adds what an activity takes, gives or uses, and returns the number of its amounts. */
    private int addAmounts(EntryList list, int a, int row, Key key) {
        Markets markets = economy.markets;
        List<Cells> columns = list.amounts(row, key);
        for (Cells column : columns) {
            Amount amount = new Amount(
                    vocabulary(list.section).formula(column, row, ""), key == Key.INPUTS ? -1 : 1, false, column.key);
            try {
                if (key == Key.USES) {
                    economy.activities.uses.add(a, NameResolution.member(economy.limits, column.key), amount);
                } else if (markets.goods.size() == 0) {
                    throw new InvalidInputException("the model has no list of \"goods\"; add one");
                } else {
                    int good = NameResolution.member(markets.goods, column.key);
                    economy.activities.legs.add(a, markets.open(economy.activities.from[a], good), amount);
                }
            } catch (InvalidInputException unknown) {
                throw model.fault(a, column.key, unknown);
            }
        }
        return columns.size();
    }

    private void parse(EntryList list) {
        int first = model.firstEntry(list.section);
        for (Key key : Key.values()) {
            Cells cells = list.cells(key.word);
            if (key.isIn(list.section) && key.type.isFormula() && cells.exists()) {
                parse(list, first, key, cells);
            }
        }

        for (int entry = first; entry < first + list.size; entry++) {
            addAmounts(list, entry, entry - first, Key.USES);
            requireKeys(list, entry, entry - first);
        }
    }

    private void parse(EntryList list, int first, Key key, Cells cells) {

        ListVocabulary vocabulary = vocabulary(list.section);
        List<Cells> alternatives = alternatives(list, key);
        for (int row = 0; row < list.size; row++) {
            boolean applies = cells.isFilled(row);
            if (applies && !cells.isOwn(row)) {
                applies = key != Key.COST_UNCERTAINTY || economy.activities.owner[first + row] >= 0;
                for (int k = 0; k < alternatives.size(); k++) {
                    applies &= !alternatives.get(k).isOwn(row);
                }
            }
            if (applies) {
                economy.formulas.set(key, first + row, vocabulary.formula(cells, row, key.type.letters()));
            }
        }
    }

    /** The keys that an entry may give in place of another, whose default then does not apply. */
    private static List<Cells> alternatives(EntryList list, Key key) {
        if (key == Key.QUANTITY && list.section == Section.SUPPLIES) {
            return List.of(list.cells(COSTS.get(0)), list.cells(COSTS.get(1)), list.cells(COSTS.get(2)));
        } else if (key == Key.QUANTITY) {
            return List.of(list.cells("price"));
        }
        boolean curve = key == Key.PRICE || (list.section == Section.SUPPLIES && !key.type.isConstant());
        return curve ? List.of(list.cells("quantity")) : List.of();
    }

    private void requireKeys(EntryList list, int entry, int row) {
        if (list.section == Section.LIMITS) {
            economy.limitOwners.add(-1);
            if (!has(Key.CAPACITY, entry)) {
                throw list.cells("capacity").missing(row);
            }
        } else if (list.section == Section.DEMANDS) {
            if (has(Key.QUANTITY, entry) == has(Key.PRICE, entry)) {
                throw model.fault(
                        entry,
                        "",
                        "a demand needs either a \"quantity\", in prices, or a \"price\", in quantities, but this has "
                                + (has(Key.PRICE, entry) ? "both" : "neither" + furtherColumns(list, row)));
            }
        } else if (has(Key.QUANTITY, entry)
                && (has(Key.COST, entry) || has(Key.MARGINAL_COST, entry) || has(Key.UNIT_COST, entry))) {
            throw model.fault(
                    entry, "quantity", "a supply has either a \"quantity\" or costs; to bound it, give a \"capacity\"");
        } else if (!economy.formulas.get(Key.COST_UNCERTAINTY, entry).is(0) && economy.activities.owner[entry] < 0) {
            throw model.fault(entry, "costUncertainty", "an uncertain cost needs an \"owner\", who plans for it");
        }
    }

    /** A key that is missing is often there under another heading. */
    private static String furtherColumns(EntryList list, int row) {
        for (Cells column : list.columns()) {
            if (!list.section.knows(column.key) && column.isFilled(row)) {
                return "; " + Messages.quote(column.key) + " is not a key of " + list.section.key();
            }
        }
        return "";
    }

    private boolean has(Key key, int entry) {
        return economy.formulas.has(key, entry);
    }

    private ListVocabulary vocabulary(Section section) {
        return Objects.requireNonNull(vocabularies.get(section));
    }
}
