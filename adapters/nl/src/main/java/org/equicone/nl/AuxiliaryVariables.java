package org.equicone.nl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.model.expr.Expr;
import org.equicone.model.expr.ExprGraph;
import org.equicone.model.expr.Tape;
import org.equicone.model.form.AlgebraicModel;
import org.equicone.model.form.Condition;
import org.equicone.model.form.Unknown;

/**
 * A file's model without the variables that Pyomo adds to each pair, and the way back. They are told by their structure.
 *
 * <ul>
 *   <li>A pair's row is a free variable b alone, with an equation b = F. The row becomes F.
 *   <li>The paired variable v occurs only in an equation v = G. If G is ax + c in an unpaired x, the pair moves to x;
 *       otherwise v stays, and starts at G.
 * </ul>
 */
final class AuxiliaryVariables {
    private final NlContents file;
    private final IntFunction<Expr> leaves;
    private final List<Unknown> variables;

    /** For each variable: the number of its linear terms, and an equation that has one of them or −1. */
    private final int[] terms;

    private final int[] equationOf;
    private final BitSet paired = new BitSet();
    private final BitSet droppedRows = new BitSet();

    /** Each variable as an expression in those that stay. */
    private final List<Expr> values;

    private final BitSet droppedVariables = new BitSet();
    private final Expr[] bodies;
    private final int[] partners;

    AuxiliaryVariables(NlContents file) {
        this.file = file;
        leaves = file.leaves()::get;
        variables = new ArrayList<>(file.variables());
        values = new ArrayList<>(file.leaves());
        terms = new int[variables.size()];
        equationOf = new int[variables.size()];
        bodies = new Expr[file.rows().size()];
        partners = new int[bodies.length];
        countTerms();
        for (int i = 0; i < bodies.length; i++) {
            if (partners[i] >= 0) {
                substituteBody(i);
            }
        }
        IntArrayList unstarted = new IntArrayList();
        for (int i = 0; i < bodies.length; i++) {
            int v = partners[i];
            if (v >= 0
                    && isDefinedByEquation(v, 1)
                    && !movePair(i)
                    && !file.started().get(v)) {
                unstarted.add(v);
            }
        }
        startAtDefinitions(unstarted);
    }

    private void countTerms() {
        Arrays.fill(equationOf, -1);
        for (int i = 0; i < bodies.length; i++) {
            NlRow row = file.rows().get(i);
            partners[i] = row.partner;
            if (row.partner >= 0) {
                paired.set(row.partner);
            }
            for (int k = 0; k < row.variables.size(); k++) {
                int j = row.variables.get(k);
                terms[j]++;
                equationOf[j] = row.isEquation() ? i : equationOf[j];
            }
        }
        for (int k = 0; k < file.objective().variables.size(); k++) {
            terms[file.objective().variables.get(k)]++;
        }
    }

    private boolean isDefinedByEquation(int j, int occurrences) {
        return terms[j] == occurrences
                && !file.inExpressions().get(j)
                && equationOf[j] >= 0
                && !droppedRows.get(equationOf[j]);
    }

    private void substituteBody(int i) {
        NlRow row = file.rows().get(i);
        int b = row.isLinearIn(1) ? row.variables.get(0) : -1;
        if (b >= 0 && !paired.get(b) && variables.get(b).isFree() && isDefinedByEquation(b, 2)) {
            drop(b);
            bodies[i] = row.body(values::get);
        }
    }

    /** With v = ax + c, the bounds of v become those of x, unless x has tighter ones, which must not act in a pair. */
    private boolean movePair(int i) {
        int v = partners[i];
        NlRow equation = file.rows().get(equationOf[v]);
        if (!equation.isLinearIn(2)) {
            return false;
        }
        int x = equation.variables.get(equation.variables.get(0) == v ? 1 : 0);
        double a = -equation.coefficient(x) / equation.coefficient(v);
        double c = (equation.lower - equation.expression.numericValue()) / equation.coefficient(v);
        double from = (variables.get(v).lower() - c) / a;
        double to = (variables.get(v).upper() - c) / a;
        Unknown moved = variables.get(x).withBounds(a > 0 ? from : to, a > 0 ? to : from);
        boolean implied = variables.get(x).lower() <= moved.lower()
                && moved.upper() <= variables.get(x).upper();
        if (paired.get(x) || droppedVariables.get(x) || !implied) {
            return false;
        }
        drop(v);
        variables.set(x, moved);
        paired.set(x);
        partners[i] = x;
        bodies[i] = a > 0 ? body(i) : Expr.negate(body(i));
        return true;
    }

    private void drop(int j) {
        values.set(j, definition(j));
        droppedVariables.set(j);
        droppedRows.set(equationOf[j]);
    }

    private Expr definition(int j) {
        return file.rows().get(equationOf[j]).solvedFor(j, leaves);
    }

    private Expr body(int i) {
        return bodies[i] != null ? bodies[i] : file.rows().get(i).body(leaves);
    }

    private void startAtDefinitions(IntArrayList unstarted) {
        List<Expr> definitions = new ArrayList<>();
        for (int v : unstarted.toArray()) {
            definitions.add(definition(v));
        }
        double[] starts = new double[definitions.size()];
        new Tape(definitions)
                .evaluate(
                        new double[0],
                        j -> variables.get(j).nearest(variables.get(j).start()),
                        starts);
        for (int k = 0; k < starts.length; k++) {
            int v = unstarted.get(k);
            variables.set(v, variables.get(v).withStart(Double.isFinite(starts[k]) ? starts[k] : 0));
        }
    }

    /** The model in the variables and rows that stay, in their order. */
    AlgebraicModel model(List<String> variableNames, List<String> rowNames) {
        List<Unknown> kept = new ArrayList<>();
        Expr[] renumbered = new Expr[variables.size()];
        for (int j = 0; j < renumbered.length; j++) {
            if (!droppedVariables.get(j)) {
                Unknown variable = variables.get(j);
                renumbered[j] = Expr.variable(kept.size());
                kept.add(new Unknown(variableNames.get(j), variable.lower(), variable.upper(), variable.start()));
            }
        }
        List<Expr> expressions = new ArrayList<>();
        for (int i = droppedRows.nextClearBit(0); i < bodies.length; i = droppedRows.nextClearBit(i + 1)) {
            expressions.add(body(i));
        }
        expressions.add(file.objective().body(leaves));
        if (!droppedVariables.isEmpty()) {
            expressions =
                    new ExprGraph(expressions).substitute(leaf -> leaf.isVariable() ? renumbered[leaf.index()] : leaf);
        }
        List<Condition> conditions = new ArrayList<>();
        for (int i = droppedRows.nextClearBit(0); i < bodies.length; i = droppedRows.nextClearBit(i + 1)) {
            NlRow row = file.rows().get(i);
            Expr body = expressions.get(conditions.size());
            conditions.add(
                    partners[i] < 0
                            ? Condition.range(rowNames.get(i), row.lower, body, row.upper)
                            : Condition.ofVariable(
                                    rowNames.get(i), Condition.Type.PAIR, body, renumbered[partners[i]].index()));
        }
        return new AlgebraicModel(kept, conditions, expressions.get(conditions.size()), file.sense());
    }

    /** All of the file's variables, from those of the {@link #model}. One whose expression is undefined is 0. */
    double[] allValues(double[] kept) {
        double[] x = new double[variables.size()];
        for (int j = 0, k = 0; j < x.length; j++) {
            x[j] = droppedVariables.get(j) ? 0 : kept[k++];
        }
        double[] all = new Tape(values).values(new double[0], x);
        for (int j = 0; j < x.length; j++) {
            x[j] = Double.isFinite(all[j]) ? all[j] : 0;
        }
        return x;
    }
}
