package org.equicone.model.form;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.equicone.model.expr.Expr;

/**
 * Gives each pair over cones a first half of variables that no other pair uses. Halves are swapped if that suffices;
 * otherwise an entry u gets a variable z, with the equation z − u = 0.
 */
public final class ConePairs {
    private ConePairs() {}

    public static AlgebraicModel apply(AlgebraicModel model) {
        if (model.first(Condition.Type.CONE_PAIR).isEmpty()) {
            return model;
        }
        BitSet paired = model.pairedVariables();
        List<Condition> oriented = new ArrayList<>();
        for (Condition condition : model.conditions()) {
            oriented.add(condition.type() == Condition.Type.CONE_PAIR ? oriented(condition) : condition);
        }
        AlgebraicModel source =
                new AlgebraicModel(model.variables(), oriented, model.objective(), model.sense(), model.definitions());
        Rewriting rewriting = new Rewriting(source);
        List<Expr> expressions = source.expressions();
        int[] offsets = source.offsets();
        for (int i = 0; i < oriented.size(); i++) {
            Condition condition = oriented.get(i);
            int size = condition.type() == Condition.Type.CONE_PAIR
                    ? condition.entries().size() / 2
                    : 0;
            for (int k = 0; k < size; k++) {
                Expr entry = condition.entries().get(k);
                if (entry.isVariable() && !paired.get(entry.index())) {
                    paired.set(entry.index());
                } else {
                    String name = condition.name() + "[" + k + "]";
                    Expr z = rewriting.variable(name, entry);
                    rewriting.add(Condition.range("the value of " + name, 0, Expr.minus(z, entry), 0));
                    expressions.set(offsets[i] + k, z);
                }
            }
        }
        return rewriting.finish(expressions);
    }

    private static Condition oriented(Condition pair) {
        int size = pair.entries().size() / 2;
        List<Expr> left = pair.entries().subList(0, size);
        List<Expr> swapped = new ArrayList<>(pair.entries().subList(size, 2 * size));
        if (variables(left) >= variables(swapped)) {
            return pair;
        }
        swapped.addAll(left);
        return Condition.ofCones(pair.name(), pair.type(), pair.requireCones().dual(), swapped);
    }

    private static int variables(List<Expr> entries) {
        int count = 0;
        for (Expr entry : entries) {
            count += entry.isVariable() ? 1 : 0;
        }
        return count;
    }
}
