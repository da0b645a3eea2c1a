package org.equicone.scne.tiers;

import java.util.List;
import org.equicone.api.InvalidInputException;
import org.equicone.model.expr.Expr;
import org.equicone.scne.document.EntryList.Cells;
import org.equicone.scne.formula.FormulaParser;
import org.equicone.scne.formula.Vocabulary;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.NameTable;
import org.jspecify.annotations.Nullable;

/** Parses the formulas of scne/1, one at a time, and gives q, w and p their meaning in each. */
final class TierVocabulary implements Vocabulary {
    /** In place of a letter: the formula takes parameters only. */
    static final char NONE = ' ';

    private final TierNames names;
    private final Economy economy;
    private final NameTable nodes;

    private char allowed = NONE;
    private Expr own = Expr.ZERO;

    TierVocabulary(TierNames names, Economy economy) {
        this.names = names;
        this.economy = economy;
        nodes = names.table;
    }

    /** The slot of a firm's output or intake; or else that of the sales of a retailer, or to a market. */
    int total(int node, boolean ofSupplies) {
        return economy.firstTotal() + (ofSupplies ? node : economy.firms.size() + names.market(node));
    }

    /** The formula in a cell; null if that is empty. */
    @Nullable
    Expr parse(Cells cells, int row, char letter, int bare) {
        String text = cells.text(row);
        return text != null ? parse(text, letter, bare) : cells.isFilled(row) ? Expr.number(cells.number(row)) : null;
    }

    /** Parses a formula in which one letter is allowed, which without brackets stands for the given variable. */
    Expr parse(String formula, char letter, int bare) {
        allowed = letter;
        if (own.isConstant() || own.index() != bare) {
            own = Expr.variable(bare);
        }
        return FormulaParser.parse(formula, this);
    }

    @Override
    public List<String> constants() {
        return economy.parameters.all();
    }

    @Override
    public @Nullable Expr constant(String word) {
        int index = economy.parameters.find(word);
        return index < 0 ? null : Expr.parameter(index);
    }

    @Override
    public Expr own(char letter) {
        requireAllowed(letter);
        return own;
    }

    @Override
    public boolean knows(String subscript) {
        return nodes.find(subscript) >= 0 || nodes.commaBefore(nodes, subscript) >= 0;
    }

    @Override
    public Expr quantity(char letter, String subscript) {
        requireAllowed(letter);

        if (letter == 'p') {
            return economy.citePrice(names.market(names.require(subscript, TierNames.MARKETS, TierNames.MARKETS)));
        }
        int tier = letter == 'q' ? TierNames.MANUFACTURERS : TierNames.RETAILERS;
        int comma = nodes.commaBefore(nodes, subscript);
        if (nodes.find(subscript) >= 0 && comma >= 0) {
            throw new InvalidInputException("\"" + subscript + "\" is both one name and a pair of names; rename it");
        } else if (nodes.find(subscript) >= 0 || subscript.indexOf(',') < 0) {
            return Expr.variable(total(names.require(subscript, tier, tier + 1), letter == 'q'));
        }
        comma = comma >= 0 ? comma : subscript.indexOf(',');
        return Expr.variable(names.link(
                economy.activities, subscript.substring(0, comma), subscript.substring(comma + 1), tier, tier));
    }

    private void requireAllowed(char letter) {
        if (letter != allowed) {
            throw new InvalidInputException(letter + " is not allowed here; this formula takes "
                    + (allowed == NONE ? "numbers and parameters only" : allowed + ", numbers and parameters"));
        }
    }
}
