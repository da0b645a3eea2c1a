package org.equicone.scne.vi;

import java.util.ArrayList;
import java.util.List;
import org.equicone.scne.formula.Expr;
import org.equicone.scne.model.Network;

/** Turns a field's nonlinear terms into {@link Smooth} functions, and chooses where each {@link Curve} bends. */
final class Smoother {
    /** The knee, as a share of the argument's usual size: under the default tolerance, so that no answer sees it. */
    private static final double KNEE = 1e-9;

    /** The leaves made so far, in the order of their numbers. */
    final List<Smooth.Leaf> leaves = new ArrayList<>();

    private final Network network;
    private final int[] columns;
    private final double[] units;
    private final double[] usual;
    private final double[] low;
    private final double[] dear;

    /** No flows, with no prices and with very high ones. */
    private final double[][] withoutTrade;

    /** Quantity i is units[i] · x[columns[i]], and usual is a positive x of the size that is expected. */
    Smoother(Network network, int[] columns, double[] units, double[] usual) {
        this.network = network;
        this.columns = columns;
        this.units = units;
        this.usual = usual;
        low = new double[usual.length];
        dear = new double[usual.length];
        withoutTrade = new double[2][usual.length];
        for (int i = 0; i < columns.length; i++) {
            int j = columns[i];
            if (j >= 0) {
                low[j] = KNEE * usual[j];
                dear[j] = network.quantities().isPrice(i) ? usual[j] / KNEE : low[j];
                withoutTrade[1][j] = network.quantities().isPrice(i) ? dear[j] : 0;
            }
        }
    }

    Smooth smooth(Expr e, int own) {
        if (e.isConstant()) {
            return new Smooth.Constant(e.value(network.parameters()));
        } else if (e.kind() == Expr.Kind.QUANTITY) {
            Smooth.Leaf leaf = new Smooth.Leaf(leaves.size(), columns[e.index(own)], units[e.index(own)]);
            leaves.add(leaf);
            return leaf;
        }
        Smooth left = smooth(e.left(), own);
        return switch (e.kind()) {
            case SUM -> new Smooth.Sum(left, smooth(e.right(), own));
            case PRODUCT -> new Smooth.Product(left, smooth(e.right(), own));
            case EXP -> new Smooth.Applied(Curve.exp(), left);
            case LOG -> new Smooth.Applied(Curve.log(knee(left)), left);
            default -> {
                double exponent = e.right().value(network.parameters());
                yield new Smooth.Applied(Curve.power(exponent, knee(left), left instanceof Smooth.Leaf), left);
            }
        };
    }

    /** A denominator belongs below zero only if it is there without trade, at low prices and at high ones. */
    private double knee(Smooth argument) {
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
