package org.equicone.scne.translate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.model.expr.Expr;
import org.equicone.scne.document.EntryList;
import org.equicone.scne.document.EntryList.Cells;
import org.equicone.scne.document.Section;
import org.equicone.scne.document.ValueType;
import org.equicone.scne.formula.FormulaParser;
import org.equicone.scne.formula.Vocabulary;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Formulas;
import org.equicone.scne.model.Markets;
import org.jspecify.annotations.Nullable;

/** Parses the formulas of one list of scne/2, each distinct text once, and gives q, p and the columns their meaning. */
final class ListVocabulary implements Vocabulary {
    final BitSet usedParameters = new BitSet();

    private final DocumentEntries model;
    private final Economy economy;
    private final EntryList list;
    private final int firstEntry;

    /** The parameters that stand for the columns that formulas use. */
    private final Map<Cells, Expr> usedColumns = new LinkedHashMap<>();

    private final Map<String, Map<String, Parsed>> parsedByLetters = new HashMap<>();
    private List<Cells> columnsOfFormula = new ArrayList<>();
    private String letters = "";

    private record Parsed(Expr formula, List<Cells> columns) {}

    ListVocabulary(DocumentEntries model, Economy economy, Section section) {
        this.model = model;
        this.economy = economy;
        list = model.list(section);
        firstEntry = model.firstEntry(section);
    }

    /** The formula in a cell that is filled; it may use the given letters, of q and p. */
    Expr formula(Cells cells, int row, String allowed) {
        String text = cells.text(row);
        return text == null ? Expr.number(cells.number(row)) : formula(text, row, cells.key, allowed);
    }

    Expr formula(String text, int row, String key, String allowed) {
        Map<String, Parsed> known = parsedByLetters.get(allowed);
        if (known == null) {
            known = new HashMap<>();
            parsedByLetters.put(allowed, known);
        }
        Parsed parsed = known.get(text);
        if (parsed == null) {
            letters = allowed;
            columnsOfFormula = new ArrayList<>();
            try {
                parsed = new Parsed(FormulaParser.parse(text, this), List.copyOf(columnsOfFormula));
            } catch (InvalidInputException mistake) {
                throw model.fault(firstEntry + row, key, mistake);
            }
            known.put(text, parsed);
        }
        for (int k = 0; k < parsed.columns().size(); k++) {
            Cells column = parsed.columns().get(k);
            if (Double.isNaN(column.number(row))) {
                String found = column.text(row);
                throw model.fault(
                        firstEntry + row,
                        column.key,
                        "the " + key + " " + Messages.quote(text) + " needs a number here, but "
                                + (found == null ? "there is none" : "found " + Messages.quote(found)));
            }
        }
        return parsed.formula();
    }

    /** A further column that no formula uses is often a misspelt key. */
    void warnOfUnusedColumns() {
        WarningGroup group = new WarningGroup(economy.warnings, "columns of " + list.section.key() + " are not used");
        for (Cells column : list.columns()) {
            int row = list.section.knows(column.key) || usedColumns.containsKey(column) ? list.size : 0;
            while (row < list.size && !column.isFilled(row)) {
                row++;
            }
            if (row < list.size && group.admits()) {
                String suggestion = Messages.suggestion(column.key, list.section.keys());
                group.add(list.place(row, column.key) + ": " + Messages.quote(column.key) + " is no key of "
                        + list.section.key() + ", and no formula uses it, so it has no effect"
                        + (suggestion.isEmpty() ? "." : suggestion));
            }
        }
        group.close();
    }

    @Override
    public List<String> constants() {
        List<String> words = new ArrayList<>(economy.parameters.all());
        for (Cells column : list.columns()) {
            if (!list.section.knows(column.key)) {
                words.add(column.key);
            }
        }
        return words;
    }

    /** A parameter hides a key of the format, such as capacity, and a column that only resembles it. */
    @Override
    public @Nullable Expr constant(String word) {
        int parameter = economy.parameters.find(word);
        Cells column = list.cells(word);
        if (parameter >= 0 && column.exists() && !list.section.knows(word)) {
            throw new InvalidInputException(Messages.quote(word) + " is both a parameter and a column; rename one");
        } else if (parameter >= 0) {
            usedParameters.set(parameter);
            return Expr.parameter(parameter);
        }
        for (Cells other : list.columns()) {
            column = !column.exists() && EntryList.isHeaderOf(other.key, word) ? other : column;
        }
        return column.exists() && list.section.type(column.key) != ValueType.TEXT ? use(column) : null;
    }

    private Expr use(Cells column) {
        columnsOfFormula.add(column);
        Expr parameter = usedColumns.get(column);
        if (parameter == null) {
            double[] numbers = new double[list.size];
            for (int row = 0; row < numbers.length; row++) {
                numbers[row] = column.number(row);
            }
            parameter = economy.formulas.addColumn(firstEntry, numbers);
            usedColumns.put(column, parameter);
        }
        return parameter;
    }

    @Override
    public Expr own(char letter) {
        requireAllowed(letter);
        if (list.section == Section.FIRMS) {
            throw new InvalidInputException("a firm has no " + letter + " of its own; write " + letter + "[Name]");
        } else if (letter == 'p' && list.section != Section.SUPPLIES && list.section != Section.DEMANDS) {
            throw new InvalidInputException("it is not clear which price p is; write p[Node] or p[Node, good]");
        }
        return Expr.variable(letter == 'q' ? Formulas.OWN_LEVEL : Formulas.OWN_PRICE);
    }

    @Override
    public boolean knows(String subscript) {
        Markets markets = economy.markets;
        return model.activityNames.find(subscript) >= 0
                || markets.nodes.find(subscript) >= 0
                || markets.nodes.commaBefore(markets.goods, subscript) >= 0;
    }

    @Override
    public Expr quantity(char letter, String subscript) {
        requireAllowed(letter);
        if (letter == 'p') {
            return economy.citePrice(market(subscript));
        }
        int activity = model.activity(subscript);
        if (economy.activities.isDemand(activity)) {
            economy.citedDemands.set(activity);
        }
        return Expr.variable(activity);
    }

    /** With goods, a node alone will do if it has one market. */
    private int market(String subscript) {
        Markets markets = economy.markets;
        int comma = markets.nodes.commaBefore(markets.goods, subscript);
        if (comma < 0 && markets.goods.size() > 0 && markets.nodes.find(subscript) < 0) {
            comma = subscript.lastIndexOf(',');
        }
        int node = markets.nodes.require(comma < 0 ? subscript : subscript.substring(0, comma));
        int market = markets.find(node, comma < 0 ? -1 : markets.goods.require(subscript.substring(comma + 1)));
        for (int good = 0; comma < 0 && good < markets.goods.size(); good++) {
            if (market >= 0 && markets.find(node, good) >= 0) {
                throw new InvalidInputException(
                        "several goods have a price at " + Messages.quote(subscript.strip()) + "; write p[Node, good]");
            }
            market = Math.max(market, markets.find(node, good));
        }
        if (market < 0) {
            throw new InvalidInputException(
                    "there is no price at " + Messages.quote(subscript.strip()) + ", as nothing gives or takes there");
        }
        return market;
    }

    private void requireAllowed(char letter) {
        if (letters.indexOf(letter) < 0) {
            String takes = switch (letters) {
                case "" -> "numbers and parameters only";
                case "p" -> "prices p, numbers and parameters; a curve in q is a \"price\" or a \"marginalCost\"";
                case "q" -> "levels q, numbers and parameters; a curve in p is a \"quantity\"";
                default -> "levels q, prices p, numbers and parameters";
            };
            throw new InvalidInputException(letter + " is not allowed here; this formula takes " + takes);
        }
    }
}
