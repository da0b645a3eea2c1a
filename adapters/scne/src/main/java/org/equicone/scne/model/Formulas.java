package org.equicone.scne.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equicone.model.expr.Expr;
import org.equicone.scne.document.Key;
import org.jspecify.annotations.Nullable;

/**
 * The formula of each {@link Key} of each entry. Many entries may share one expression: its variables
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

    /** A key that no entry has takes no room. */
    private final Expr[][] byKey = new Expr[Key.values().length][];

    Formulas(int entries, int parameters) {
        this.entries = entries;
        this.parameters = parameters;
        Arrays.fill(byKey, new Expr[0]);
    }

    @SuppressWarnings("EnumOrdinal")
    public void set(Key key, int entry, Expr formula) {
        if (!isUsed(key)) {
            byKey[key.ordinal()] = new Expr[entries];
        }
        byKey[key.ordinal()][entry] = formula;
    }

    public @Nullable Expr find(Key key, int entry) {
        Expr[] formulas = of(key);
        return formulas.length == 0 ? null : formulas[entry];
    }

    /** The formula, or zero if there is none. */
    public Expr get(Key key, int entry) {
        Expr formula = find(key, entry);
        return formula == null ? Expr.ZERO : formula;
    }

    public boolean has(Key key, int entry) {
        return find(key, entry) != null;
    }

    /** Whether any entry has the key. */
    public boolean isUsed(Key key) {
        return of(key).length > 0;
    }

    /** Adds a further column for a run of entries, and returns the parameter that stands for it in formulas. */
    public Expr addColumn(int firstEntry, double[] numbers) {
        columns.add(numbers);
        columnStarts.add(firstEntry);
        return Expr.parameter(parameters + columns.size() - 1);
    }

    @SuppressWarnings("EnumOrdinal")
    private Expr[] of(Key key) {
        return byKey[key.ordinal()];
    }
}
