package org.equicone.model.form;

import java.util.BitSet;
import org.equicone.model.expr.Expr;

/**
 * The counts that make a model a square system: pairs + equations = variables. A fixed variable without a pair may be
 * counted or not, since it may or may not have made an equation redundant, as a numéraire does.
 */
public record Squareness(int variables, int fixedUnpaired, int pairs, int equations) {
    public static Squareness of(AlgebraicModel model) {
        BitSet paired = paired(model);
        int pairs = 0;
        int equations = 0;
        for (Condition condition : model.conditions()) {
            pairs += condition.isPair() ? (condition.entries().size() + 1) / 2 : 0;
            equations += condition.isEquation() ? 1 : 0;
        }
        int fixed = 0;
        for (int j = 0; j < model.variables().size(); j++) {
            fixed += !paired.get(j) && model.variables().get(j).isFixed() ? 1 : 0;
        }
        return new Squareness(model.variables().size(), fixed, pairs, equations);
    }

    private static BitSet paired(AlgebraicModel model) {
        BitSet paired = model.pairedVariables();
        for (Condition condition : model.conditions()) {
            if (condition.type() == Condition.Type.CONE_PAIR) {
                for (Expr entry :
                        condition.entries().subList(0, condition.entries().size() / 2)) {
                    if (entry.isVariable()) {
                        paired.set(entry.index());
                    }
                }
            }
        }
        return paired;
    }

    /** How many more variables there are than pairs and equations. */
    public int surplus() {
        return variables - pairs - equations;
    }

    public boolean holds() {
        return 0 <= surplus() && surplus() <= fixedUnpaired;
    }

    /** For people: the counts of a model that is not square. */
    public String complaint() {
        return "the model is not square: it has " + count(variables, "variable")
                + (fixedUnpaired > 0 ? " (" + fixedUnpaired + " of them fixed and unpaired)" : "") + ", but "
                + count(pairs, "complementarity pair") + " and " + count(equations, "equation")
                + ". Without an objective, each variable needs one pair or one equation";
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
