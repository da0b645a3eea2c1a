package org.equicone.scne.model;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.equicone.model.expr.Expr;

/** Evaluates shared {@link Formulas} for one entry at a time, without allocating. One thread may use a binding. */
public final class Binding implements IntToDoubleFunction {
    private final Economy economy;
    private final double[][] columns;
    private final int[] columnStarts;
    private final double[] constants;
    private final double[] values;
    private int entry;
    private int replaced = -1;
    private double replacement;

    /** The values are those of the slots; they may be empty if only constants are asked for. */
    public Binding(Economy economy, double[] parameters, double[] values) {
        this.economy = economy;
        this.values = values;
        columns = economy.formulas.columns.toArray(new double[0][]);
        columnStarts = new int[columns.length];
        for (int j = 0; j < columns.length; j++) {
            columnStarts[j] = economy.formulas.columnStarts.get(j);
        }
        constants = Arrays.copyOf(parameters, parameters.length + columns.length);
    }

    /** Turns to an entry: an activity, a limit or a firm. */
    public Binding at(int entry) {
        this.entry = entry;
        for (int j = 0; j < columns.length; j++) {
            int row = entry - columnStarts[j];
            if (row >= 0 && row < columns[j].length) {
                constants[constants.length - columns.length + j] = columns[j][row];
            }
        }
        return this;
    }

    /** The slot that a variable of the entry's formulas stands for. */
    public int slot(int variable) {
        if (variable >= 0) {
            return variable;
        }
        return variable == Formulas.OWN_LEVEL ? entry : economy.priceSlot(economy.activities.market[entry]);
    }

    public double value(Expr formula) {
        return formula.value(constants, this);
    }

    /** The value if one slot held another number. */
    public double value(Expr formula, int slot, double number) {
        replaced = slot;
        replacement = number;
        double value = value(formula);
        replaced = -1;
        return value;
    }

    /** The value if the slots held other numbers. */
    public double value(Expr formula, IntToDoubleFunction slots) {
        return formula.value(constants, variable -> slots.applyAsDouble(slot(variable)));
    }

    /** Whether every part of a formula that depends on parameters alone is finite. */
    boolean isDefined(Expr formula) {
        if (!formula.hasParameters()) {
            return true;
        }
        return formula.isConstant()
                ? Double.isFinite(value(formula))
                : isDefined(formula.left()) && isDefined(formula.right());
    }

    @Override
    public double applyAsDouble(int variable) {
        int slot = slot(variable);
        return slot == replaced ? replacement : values[slot];
    }
}
