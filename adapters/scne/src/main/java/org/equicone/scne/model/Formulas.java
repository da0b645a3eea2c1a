package org.equicone.scne.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equicone.model.expr.Expr;
import org.jspecify.annotations.Nullable;

/**
 * The formula of each {@link Attribute} of each entry. Many entries may share one expression: its variables
 * {@link #OWN_LEVEL} and {@link #OWN_PRICE}, and its parameters beyond the model's, which are columns such as km, get
 * their meaning from a {@link Binding}. Any other variable is a slot of the {@link Economy}.
 */
public final class Formulas {
    public static final int OWN_LEVEL = -1;
    public static final int OWN_PRICE = -2;

    /** The numbers of each further column, and the entry that its first number belongs to. */
    final List<double[]> columns = new ArrayList<>();

    final List<Integer> columnStarts = new ArrayList<>();

    private final int entries;
    private final int parameters;

    /** An attribute that no entry has takes no room. */
    private final Expr[][] byAttribute = new Expr[Attribute.values().length][];

    Formulas(int entries, int parameters) {
        this.entries = entries;
        this.parameters = parameters;
        Arrays.fill(byAttribute, new Expr[0]);
    }

    @SuppressWarnings("EnumOrdinal")
    public void set(Attribute attribute, int entry, Expr formula) {
        if (!isUsed(attribute)) {
            byAttribute[attribute.ordinal()] = new Expr[entries];
        }
        byAttribute[attribute.ordinal()][entry] = formula;
    }

    public @Nullable Expr find(Attribute attribute, int entry) {
        Expr[] formulas = of(attribute);
        return formulas.length == 0 ? null : formulas[entry];
    }

    /** The formula, or zero if there is none. */
    public Expr get(Attribute attribute, int entry) {
        Expr formula = find(attribute, entry);
        return formula == null ? Expr.ZERO : formula;
    }

    public boolean has(Attribute attribute, int entry) {
        return find(attribute, entry) != null;
    }

    /** Whether any entry has the attribute. */
    public boolean isUsed(Attribute attribute) {
        return of(attribute).length > 0;
    }

    /** Adds a further column for a run of entries, and returns the parameter that stands for it in formulas. */
    public Expr addColumn(int firstEntry, double[] numbers) {
        columns.add(numbers);
        columnStarts.add(firstEntry);
        return Expr.parameter(parameters + columns.size() - 1);
    }

    @SuppressWarnings("EnumOrdinal")
    private Expr[] of(Attribute attribute) {
        return byAttribute[attribute.ordinal()];
    }
}
