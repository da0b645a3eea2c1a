package org.equicone.scne.vi;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.api.InvalidInputException;
import org.equicone.model.expr.Derivatives.Partial;
import org.equicone.model.expr.Expr;
import org.equicone.model.expr.Operator;
import org.equicone.scne.model.Binding;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.model.Instance;

/**
 * The part of F that the formulas give, in the model's units, with a row and a column for each slot: a constant, plus
 * linear entries, plus nonlinear terms. {@link EconomicTerms} fills it. No parameter changes its pattern.
 *
 * <p>A cost's derivative in its firm's own total goes to that total's row, once, and not to the row of each level in
 * the total. That is what keeps F′ sparse.
 */
public final class NetworkField {
    /** In place of a firm: a cost is differentiated in its own activity's level alone. */
    static final int OWN_LEVEL_ONLY = -1;

    public final Instance instance;
    public final CurvePrices curves;
    final CompiledEconomy compiled;
    final Binding binding;
    public final double[] constants;

    /** The slots that have a row or a column. */
    final BitSet used = new BitSet();

    public final IntArrayList rows = new IntArrayList();
    public final IntArrayList columns = new IntArrayList();
    public final DoubleArrayList values = new DoubleArrayList();
    public final List<Term> terms = new ArrayList<>();

    /** The indices of the terms that come from market power. */
    public final BitSet markUps = new BitSet();

    private final Economy economy;

    private int entry;

    /** weight · formula is added to a row; the formula is bound to the entry. */
    public record Term(int row, double weight, Expr formula, int entry) {}

    NetworkField(CompiledEconomy compiled, Instance instance) {
        this.compiled = compiled;
        this.instance = instance;
        economy = instance.economy;
        curves = compiled.curves;
        binding = instance.binding(new double[0]);
        constants = new double[curves.slots()];
    }

    /** Turns to the entry whose formulas follow. */
    NetworkField at(int entry) {
        this.entry = entry;
        binding.at(entry);
        return this;
    }

    /** The slot of a variable in a formula of the current entry, which is added to the given row. */
    int slot(int variable, int row) {
        int slot = binding.slot(variable);
        boolean ownPrice = row >= economy.slots() && slot == economy.priceSlot(economy.activities.market[entry]);
        return ownPrice ? row : slot;
    }

    /** Adds weight · e to a row. */
    void add(int row, double weight, Expr e) {
        if (e.isConstant()) {
            addConstant(row, weight * binding.value(e));
        } else if (e.isVariable()) {
            addEntry(row, slot(e.index(), row), weight);
        } else if (e.operator() == Operator.SUM) {
            add(row, weight, e.left());
            add(row, weight, e.right());
        } else if (e.isMultiple() || e.operator() == Operator.WHEN) {
            add(row, weight * binding.value(e.left()), e.right());
        } else {
            terms.add(new Term(row, finite(row, weight), e, entry));
            addPattern(e, row);
        }
    }

    /** Adds the derivatives of weight · cost in all that a firm chooses. Terms up to squares need no symbolic work. */
    void addGradient(int firm, double weight, Expr cost) {
        if (cost.isConstant()) {
            return;
        } else if (cost.isVariable()) {
            addSlope(firm, binding.slot(cost.index()), weight, Expr.ONE);
        } else if (cost.operator() == Operator.SUM) {
            addGradient(firm, weight, cost.left());
            addGradient(firm, weight, cost.right());
        } else if (cost.isMultiple()) {
            addGradient(firm, weight * binding.value(cost.left()), cost.right());
        } else if (cost.operator() == Operator.POWER
                && cost.left().isVariable()
                && cost.right().is(2)) {
            addSlope(firm, binding.slot(cost.left().index()), 2 * weight, cost.left());
        } else {
            for (Partial partial : compiled.gradient(cost)) {
                addSlope(firm, binding.slot(partial.index()), weight, partial.value());
            }
        }
    }

    /** Adds a cost's derivative in a slot to the rows of the levels through which a firm moves that slot. */
    void addSlope(int firm, int slot, double weight, Expr slope) {
        if (firm == OWN_LEVEL_ONLY || slot < economy.activities.size) {
            if (firm == OWN_LEVEL_ONLY ? slot == entry : economy.activities.isChosenBy(firm, slot)) {
                add(slot, weight, slope);
            }
        } else if (slot >= economy.firstTotal() && economy.totalOwner(slot) == firm) {
            add(slot, weight, slope);
        } else if (slot >= economy.firstTotal()) {
            Incidence members = economy.activities.memberships;
            int total = slot - economy.firstTotal();
            for (int k : members.column(total)) {
                if (economy.activities.isChosenBy(firm, members.activity(k))) {
                    add(members.activity(k), weight * instance.memberships[k], slope);
                }
            }
        }
    }

    void addConstant(int row, double value) {
        constants[row] = finite(row, constants[row] + value);
    }

    void addEntry(int row, int column, double value) {
        rows.add(row);
        columns.add(column);
        values.add(finite(row, value));
        used.set(column);
    }

    double finite(int row, double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException("the formulas for " + curves.slotName(row)
                    + " have a coefficient that is too large to compute with");
        }
        used.set(row);
        return value;
    }

    /** Entries of zero keep the places at which a nonlinear term has derivatives. */
    private void addPattern(Expr e, int row) {
        if (e.isVariable()) {
            addEntry(row, slot(e.index(), row), 0);
        } else if (!e.isConstant()) {
            addPattern(e.left(), row);
            addPattern(e.right(), row);
        }
    }
}
