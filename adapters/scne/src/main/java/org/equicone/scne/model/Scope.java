package org.equicone.scne.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.equicone.api.InvalidInputException;
import org.equicone.scne.formula.Expr;
import org.equicone.scne.formula.Parser;
import org.equicone.scne.formula.Vocabulary;

/** Parses a network's formulas, one at a time, and gives q, w and p their meaning in each. */
final class Scope implements Vocabulary {
    /** In place of a letter: the formula takes parameters only. */
    static final char NONE = ' ';

    private final Names names;
    private final Links links;
    private final Quantities quantities;
    private final List<String> parameters;
    private final Map<String, Integer> indices = new HashMap<>();
    private char allowed = NONE;
    private Expr own = Expr.ZERO;

    Scope(Names names, Links links, Quantities quantities, List<String> parameters) {
        this.names = names;
        this.links = links;
        this.quantities = quantities;
        this.parameters = parameters;
        for (String name : parameters) {
            indices.put(name, indices.size());
        }
    }

    /** Parses a formula in which one letter is allowed, and bare stands for the given quantity. */
    Expr parse(String formula, char letter, int bare) {
        allowed = letter;
        if (own.isConstant() || own.index() != bare) {
            own = Expr.quantity(bare);
        }
        return Parser.parse(formula, this);
    }

    @Override
    public List<String> parameters() {
        return parameters;
    }

    @Override
    public int parameter(String name) {
        return indices.getOrDefault(name, -1);
    }

    @Override
    public Expr own(char letter) {
        requireAllowed(letter);
        return own;
    }

    @Override
    public boolean knows(String subscript) {
        return names.find(subscript) >= 0 || comma(subscript) >= 0;
    }

    @Override
    public Expr quantity(char letter, String subscript) {
        requireAllowed(letter);
        if (letter == 'p') {
            return Expr.quantity(quantities.price(names.require(subscript, Names.MARKETS, Names.MARKETS)));
        }
        int tier = letter == 'q' ? Names.MANUFACTURERS : Names.RETAILERS;
        int comma = comma(subscript);
        if (names.find(subscript) >= 0 && comma >= 0) {
            throw new InvalidInputException("\"" + subscript + "\" is both one name and a pair of names; rename it");
        } else if (names.find(subscript) >= 0 || subscript.indexOf(',') < 0) {
            int node = names.require(subscript, tier, tier + 1);
            return Expr.quantity(letter == 'q' ? quantities.supplyTotal(node) : quantities.salesTotal(node));
        }
        comma = comma >= 0 ? comma : subscript.indexOf(',');
        return Expr.quantity(links.require(subscript.substring(0, comma), subscript.substring(comma + 1), tier, tier));
    }

    /** The comma that has a name on each side, or −1; names may hold commas themselves. */
    private int comma(String subscript) {
        int comma = subscript.indexOf(',');
        for (int tried = 0; comma >= 0 && tried < Parser.MAX_DEPTH; tried++) {
            if (names.find(subscript.substring(0, comma)) >= 0 && names.find(subscript.substring(comma + 1)) >= 0) {
                return comma;
            }
            comma = subscript.indexOf(',', comma + 1);
        }
        return -1;
    }

    private void requireAllowed(char letter) {
        if (letter != allowed) {
            throw new InvalidInputException(letter + " is not allowed here; this formula takes "
                    + (allowed == NONE ? "numbers and parameters only" : allowed + ", numbers and parameters"));
        }
    }
}
