package org.equicone.scne.tiers;

import java.util.List;
import org.equicone.api.InvalidInputException;
import org.equicone.model.expr.Expr;
import org.equicone.scne.formula.FormulaParser;
import org.equicone.scne.formula.Vocabulary;
import org.equicone.scne.model.NameTable;
import org.jspecify.annotations.Nullable;

/** Parses the formulas of scne/1, one at a time, and gives q, w and p their meaning in each. */
final class TierVocabulary implements Vocabulary {
    /** In place of a letter: the formula takes parameters only. */
    static final char NONE = ' ';

    private final TierModel model;
    private final NameTable nodes;
    private final NameTable parameters;
    private char allowed = NONE;
    private Expr own = Expr.ZERO;

    TierVocabulary(TierModel model, NameTable parameters) {
        this.model = model;
        this.parameters = parameters;
        nodes = model.names().table;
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
        return parameters.all();
    }

    @Override
    public @Nullable Expr constant(String word) {
        int index = parameters.find(word);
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
        TierNames names = model.names();
        if (letter == 'p') {
            return Expr.variable(model.priceSlot(names.require(subscript, TierNames.MARKETS, TierNames.MARKETS)));
        }
        int tier = letter == 'q' ? TierNames.MANUFACTURERS : TierNames.RETAILERS;
        int comma = nodes.commaBefore(nodes, subscript);
        if (nodes.find(subscript) >= 0 && comma >= 0) {
            throw new InvalidInputException("\"" + subscript + "\" is both one name and a pair of names; rename it");
        } else if (nodes.find(subscript) >= 0 || subscript.indexOf(',') < 0) {
            int node = names.require(subscript, tier, tier + 1);
            return Expr.variable(letter == 'q' ? model.supplyTotal(node) : model.salesTotal(node));
        }
        comma = comma >= 0 ? comma : subscript.indexOf(',');
        return Expr.variable(
                model.links().require(subscript.substring(0, comma), subscript.substring(comma + 1), tier, tier));
    }

    private void requireAllowed(char letter) {
        if (letter != allowed) {
            throw new InvalidInputException(letter + " is not allowed here; this formula takes "
                    + (allowed == NONE ? "numbers and parameters only" : allowed + ", numbers and parameters"));
        }
    }
}
