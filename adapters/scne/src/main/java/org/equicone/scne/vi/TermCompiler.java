package org.equicone.scne.vi;

import java.util.ArrayList;
import java.util.List;
import org.equicone.model.expr.Expr;
import org.equicone.scne.formula.ContinuedFunction;
import org.equicone.scne.formula.ContinuedTerm;

/**
 * Turns a field's nonlinear terms into {@link ContinuedTerm}s, and chooses the knees at which each
 * {@link ContinuedFunction} leaves the true one.
 */
public final class TermCompiler {
    /** The knee, as a share of the argument's usual size: under the default tolerance, so that no answer sees it. */
    private static final double KNEE = 1e-9;

    /** The leaves made so far, in the order of their numbers. */
    public final List<ContinuedTerm.Leaf> leaves = new ArrayList<>();

    private final NetworkField field;
    private final int[] columns;
    private final double[] units;
    private final double[] usual;

    /** Nearly no trade, at prices near zero and at very high ones. */
    private final double[] low;

    private final double[] dear;

    /** No trade at all, at prices of zero and at very high ones. */
    private final double[][] withoutTrade;

    /** A slot is units[j] · x[j] for its j among the columns, and usual is an x of the size that is expected. */
    public TermCompiler(NetworkField field, int[] columns, double[] units, double[] usual) {
        this.field = field;
        this.columns = columns;
        this.units = units;
        this.usual = usual;
        low = new double[usual.length];
        dear = new double[usual.length];
        withoutTrade = new double[2][usual.length];
        for (int slot = 0; slot < columns.length; slot++) {
            int j = columns[slot];
            if (j >= 0) {
                low[j] = KNEE * usual[j];
                dear[j] = field.curves.isPrice(slot) ? usual[j] / KNEE : low[j];
                withoutTrade[1][j] = field.curves.isPrice(slot) ? dear[j] : 0;
            }
        }
    }

    /** A term's formula times a weight. */
    public ContinuedTerm compile(NetworkField.Term term, double weight) {
        field.at(term.entry());
        return new ContinuedTerm.Product(new ContinuedTerm.Constant(weight), compile(term.formula(), term.row()));
    }

    private ContinuedTerm compile(Expr e, int row) {
        if (e.isConstant()) {
            return new ContinuedTerm.Constant(field.binding.value(e));
        } else if (e.isVariable()) {
            int slot = field.slot(e.index(), row);
            ContinuedTerm.Leaf leaf = new ContinuedTerm.Leaf(leaves.size(), columns[slot], units[columns[slot]]);
            leaves.add(leaf);
            return leaf;
        }
        ContinuedTerm left = compile(e.left(), row);
        return switch (e.operator()) {
            case SUM -> new ContinuedTerm.Sum(left, compile(e.right(), row));
            // A condition is a constant 0 or 1, and a continued term is finite everywhere.
            case PRODUCT, WHEN -> new ContinuedTerm.Product(left, compile(e.right(), row));
            case EXP -> new ContinuedTerm.Applied(ContinuedFunction.exp(), left);
            case LOG -> new ContinuedTerm.Applied(ContinuedFunction.log(knee(left)), left);
            case POWER -> {
                boolean ofSlot = left instanceof ContinuedTerm.Leaf;
                double exponent = field.binding.value(e.right());
                yield new ContinuedTerm.Applied(ContinuedFunction.power(exponent, knee(left), ofSlot), left);
            }
            default -> throw new IllegalStateException("no formula has the operator " + e.operator());
        };
    }

    /** A denominator belongs below zero only if it is there without trade, at low prices and at high ones. */
    private double knee(ContinuedTerm argument) {
        double atRest = argument.value(low);
        double size = Math.abs(argument.value(usual));
        // The denominator of a logit may be vast at the usual price, and yet near its plateau at the true one.
        for (double[] idle : withoutTrade) {
            double plateau = Math.abs(argument.value(idle));
            size = plateau > 0 && plateau < size ? plateau : size;
        }
        return (atRest < 0 && argument.value(dear) < 0 ? -KNEE : KNEE) * (size > 0 && Double.isFinite(size) ? size : 1);
    }
}
