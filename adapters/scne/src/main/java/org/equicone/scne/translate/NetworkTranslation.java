package org.equicone.scne.translate;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.model.expr.Expr;
import org.equicone.scne.document.NetworkDocument;
import org.equicone.scne.document.Section;
import org.equicone.scne.model.Attribute;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Incidence.Amount;
import org.equicone.scne.model.Instance;
import org.equicone.scne.translate.EntryList.Cells;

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
        economy = new Economy(
                model, document.parameters.keySet(), names.activities, names.markets, names.limits, names.firms);
        economy.warnings.addAll(document.warnings);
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
        List<Cells> columns = list.map("inputs");
        columns.addAll(list.map("outputs"));
        for (int row = 0, a = economy.activities.firstProcess; row < list.size; row++, a++) {
            boolean empty = true;
            for (Cells column : columns) {
                if (column.isFilled(row)) {
                    empty = false;
                    Expr amount = vocabulary(Section.PROCESSES).formula(column, row, "");
                    if (economy.markets.goods.size() == 0) {
                        throw model.fault(a, column.key, "the model has no list of \"goods\"; add one");
                    }
                    try {
                        names.addRecipeLeg(a, column.key, amount);
                    } catch (InvalidInputException unknown) {
                        throw model.fault(a, column.key, unknown);
                    }
                }
            }
            if (empty) {
                throw model.fault(a, "", "a process needs \"inputs\" or \"outputs\"");
            }
        }
    }

    private void parse(EntryList list) {
        int first = model.firstEntry(list.section);
        for (Attribute attribute : Attribute.values()) {
            Cells cells = list.cells(attribute.key());
            if (cells.exists() && list.section.knows(cells.key)) {
                parse(list, first, attribute, cells);
            }
        }
        for (Cells column : list.section.maps().isEmpty() ? List.<Cells>of() : list.map("uses")) {
            addUses(list, first, column);
        }
        for (int entry = first; entry < first + list.size; entry++) {
            requireKeys(list, entry, entry - first);
        }
    }

    private void parse(EntryList list, int first, Attribute attribute, Cells cells) {
        String letters = attribute.isNumber()
                ? ""
                : attribute == Attribute.QUANTITY ? "p" : attribute == Attribute.PRICE ? "q" : "qp";
        ListVocabulary vocabulary = vocabulary(list.section);
        List<Cells> alternatives = alternatives(list, attribute);
        for (int row = 0; row < list.size; row++) {
            boolean applies = cells.isFilled(row);
            if (applies && !cells.isOwn(row)) {
                applies = attribute != Attribute.COST_UNCERTAINTY || economy.activities.owner[first + row] >= 0;
                for (int k = 0; k < alternatives.size(); k++) {
                    applies &= !alternatives.get(k).isOwn(row);
                }
            }
            if (applies) {
                economy.formulas.set(attribute, first + row, vocabulary.formula(cells, row, letters));
            }
        }
    }

    /** The keys that an entry may give in place of an attribute, whose default then does not apply. */
    private static List<Cells> alternatives(EntryList list, Attribute attribute) {
        if (attribute == Attribute.QUANTITY && list.section == Section.SUPPLIES) {
            return List.of(list.cells(COSTS.get(0)), list.cells(COSTS.get(1)), list.cells(COSTS.get(2)));
        } else if (attribute == Attribute.QUANTITY) {
            return List.of(list.cells("price"));
        }
        boolean curve = attribute == Attribute.PRICE || (list.section == Section.SUPPLIES && !attribute.isNumber());
        return curve ? List.of(list.cells("quantity")) : List.of();
    }

    private void addUses(EntryList list, int first, Cells column) {
        int limit = -1;
        for (int row = 0; row < list.size; row++) {
            if (column.isFilled(row)) {
                try {
                    limit = limit < 0 ? NameResolution.member(economy.limits, column.key) : limit;
                } catch (InvalidInputException unknown) {
                    throw model.fault(first + row, column.key, unknown);
                }
                Expr amount = vocabulary(list.section).formula(column, row, "");
                economy.activities.uses.add(first + row, limit, new Amount(amount, 1, false, column.key));
            }
        }
    }

    private void requireKeys(EntryList list, int entry, int row) {
        if (list.section == Section.LIMITS) {
            economy.limitOwners.add(-1);
            if (!has(Attribute.CAPACITY, entry)) {
                throw list.cells("capacity").missing(row);
            }
        } else if (list.section == Section.DEMANDS) {
            if (has(Attribute.QUANTITY, entry) == has(Attribute.PRICE, entry)) {
                throw model.fault(
                        entry,
                        "",
                        "a demand needs either a \"quantity\", in prices, or a \"price\", in quantities, but this has "
                                + (has(Attribute.PRICE, entry) ? "both" : "neither" + furtherColumns(list, row)));
            }
        } else if (has(Attribute.QUANTITY, entry)
                && (has(Attribute.COST, entry)
                        || has(Attribute.MARGINAL_COST, entry)
                        || has(Attribute.UNIT_COST, entry))) {
            throw model.fault(
                    entry, "quantity", "a supply has either a \"quantity\" or costs; to bound it, give a \"capacity\"");
        } else if (!economy.formulas.get(Attribute.COST_UNCERTAINTY, entry).is(0)
                && economy.activities.owner[entry] < 0) {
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

    private boolean has(Attribute attribute, int entry) {
        return economy.formulas.has(attribute, entry);
    }

    private ListVocabulary vocabulary(Section section) {
        return Objects.requireNonNull(vocabularies.get(section));
    }
}
