package org.equicone.scne.check;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.equicone.model.expr.Expr;
import org.equicone.scne.document.Key;
import org.equicone.scne.model.Binding;
import org.equicone.scne.model.Economy;

/**
 * The curves of one side of the market, taken together. Each gives a value f against a variable x of its own, which is a
 * price for a quantity, and else a level. Where they cite each other's variables, an area with the others held fixed
 * counts the cross effects twice. So those curves are integrated as ∫ f dx along one straight line on which all move.
 * One thread may use a system.
 */
final class CurveSystem {
    /** The demands; the marginal costs; and the supplies that have a quantity. */
    enum Side {
        DEMANDS,
        COSTS,
        SUPPLIES
    }

    /** A relative difference under this is rounding. */
    private static final double SAME = 1e-9;

    /** The search for no trade ends when no price moves by this share, and gives up unless its steps shrink. */
    private static final double SETTLED = 1e-14;

    private static final int SWEEPS_TO_SHRINK = 50;
    private static final double SHRINKS = 0.995;
    private static final int MAX_SWEEPS = 100_000;

    final Evaluation evaluation;

    /** The curves that cite another's variable, or whose variable is cited. */
    final BitSet coupled = new BitSet();

    private final Side side;
    private final Economy economy;
    private final Binding binding;
    private final BitSet curves = new BitSet();

    /** The slots that the curves decide: their own variables, and both the level and the price of a demand. */
    private final BitSet variables = new BitSet();

    CurveSystem(Evaluation evaluation, Side side) {
        this.evaluation = evaluation;
        this.side = side;
        economy = evaluation.economy;
        binding = evaluation.instance.binding(evaluation.inside);
        for (int a = 0; a < economy.activities.size; a++) {
            if (economy.activities.isDemand(a) == (side == Side.DEMANDS) && economy.formulas.has(key(a), a)) {
                curves.set(a);
                variables.set(slot(a));
                variables.set(partner(a));
            }
        }
        BitSet cited = new BitSet();
        curves.stream().forEach(a -> cite(formula(a), a, cited));
        curves.stream().filter(a -> cited.get(slot(a)) || cited.get(partner(a))).forEach(coupled::set);
    }

    boolean isQuantity(int a) {
        return side == Side.SUPPLIES || (side == Side.DEMANDS && economy.formulas.has(Key.QUANTITY, a));
    }

    /** A curve's own variable in a state of trade; for a supply it is the price net of all that the supply pays. */
    double own(int a, Evaluation state) {
        return side == Side.SUPPLIES ? state.netPrice(a) : state.values[slot(a)];
    }

    /** This trade's slots, with the curves' variables as in another trade of the same economy. */
    double[] movedTo(Evaluation other) {
        double[] slots = evaluation.values.clone();
        variables.stream().forEach(slot -> slots[slot] = other.values[slot]);
        return slots;
    }

    /** A curve's formula at any values of the slots. */
    double value(int a, IntToDoubleFunction slots) {
        return binding.at(a).value(formula(a), slots);
    }

    /** ∫ f dx from this trade to other values of the slots, at which the curve's own variable is {@code end}. */
    double integralTo(int a, double[] slots, double end) {
        return integral(a, evaluation.values, own(a, evaluation), slots, end);
    }

    /** For each coupled curve, ∫ f dx from no trade to these values; NaN for quantities demanded that never all end. */
    IntToDoubleFunction integralsFromNoTrade(double[] slots, IntToDoubleFunction ends) {
        if (coupled.isEmpty()) {
            return a -> Double.NaN;
        }
        double[] none = slots.clone();
        coupled.stream().filter(a -> side != Side.SUPPLIES).forEach(a -> none[a] = 0);
        for (int a : coupled.stream()
                .filter(a -> side == Side.DEMANDS && !isQuantity(a))
                .toArray()) {
            none[partner(a)] = value(a, slot -> none[slot]);
        }
        boolean found = endQuantities(none);
        if (!found && side == Side.SUPPLIES) {
            coupled.stream().forEach(a -> none[slot(a)] = 0);
        }
        return a -> found || side == Side.SUPPLIES || !isQuantity(a)
                ? integral(a, none, none[slot(a)], slots, ends.applyAsDouble(a))
                : Double.NaN;
    }

    /** Whether ∂fᵢ/∂xⱼ = ∂fⱼ/∂xᵢ here, so that no integral depends on its path. A demand must cite nothing else. */
    boolean isSymmetric() {
        NumericGradient gradient = new NumericGradient(evaluation.instance, evaluation.inside);
        Map<List<Integer>, Double> slopes = new HashMap<>();
        for (int a : (side == Side.DEMANDS ? curves : coupled).stream().toArray()) {
            gradient.clear().add(formula(a), a).touched.forEach(slot -> {
                if (slot != slot(a) && (side == Side.DEMANDS || variables.get(slot))) {
                    slopes.merge(List.of(slot(a), slot), gradient.slope(slot), Double::sum);
                }
            });
        }
        return slopes.entrySet().stream().noneMatch(slope -> {
            double mirrored = slopes.getOrDefault(
                    List.of(slope.getKey().get(1), slope.getKey().get(0)), 0.0);
            return Math.abs(slope.getValue() - mirrored) > SAME * Math.abs(mirrored);
        });
    }

    /** Moves the prices to where every coupled quantity ends, by Gauss-Seidel sweeps of Newton's method. */
    private boolean endQuantities(double[] slots) {
        int[] quantities = coupled.stream().filter(this::isQuantity).toArray();
        NumericGradient gradient = new NumericGradient(evaluation.instance, slots);
        double[] earlier = new double[quantities.length];
        for (int sweep = 1; ; sweep++) {
            boolean settled = true;
            boolean shrinks = sweep % SWEEPS_TO_SHRINK != 0 || sweep == SWEEPS_TO_SHRINK;
            for (int k = 0; k < quantities.length; k++) {
                int a = quantities[k];
                double slope = gradient.clear().add(formula(a), a).slope(slot(a));
                double price = slots[slot(a)] - value(a, slot -> slots[slot]) / slope;
                // A supply that is positive at any price starts at the price zero.
                price = side == Side.SUPPLIES ? Math.max(0, price) : price;
                if (!Double.isFinite(price) || (slope > 0) != (side == Side.SUPPLIES)) {
                    return false;
                }
                double step = Math.abs(price - slots[slot(a)]);
                boolean still = step <= SETTLED * (Math.abs(price) + gradient.sensitivity() / Math.abs(slope));
                settled &= still;
                if (sweep % SWEEPS_TO_SHRINK == 0) {
                    shrinks |= !still && step < SHRINKS * earlier[k];
                    earlier[k] = step;
                }
                slots[slot(a)] = price;
            }
            if (settled || !shrinks || sweep == MAX_SWEEPS) {
                return settled;
            }
        }
    }

    private double integral(int a, double[] from, double start, double[] to, double end) {
        int own = slot(a);
        DoubleUnaryOperator f = t -> value(
                a,
                slot -> slot == own
                        ? start + t * (end - start)
                        : from[slot] == to[slot] ? to[slot] : from[slot] + t * (to[slot] - from[slot]));
        binding.at(a);
        IntPredicate moves =
                variable -> binding.slot(variable) == own || from[binding.slot(variable)] != to[binding.slot(variable)];
        if (start == end) {
            return 0;
        } else if (CurveSection.degree(formula(a), moves) <= 1) {
            return (end - start) * CurveSection.affineMean(f.applyAsDouble(0), f.applyAsDouble(1), isQuantity(a));
        } else if (isQuantity(a)) {
            // A quantity is zero where its formula is negative, or has no value.
            return (end - start) * Quadrature.mean(t -> f.applyAsDouble(t) > 0 ? f.applyAsDouble(t) : 0);
        }
        return (end - start) * (Double.isFinite(f.applyAsDouble(0)) ? Quadrature.mean(f) : Quadrature.fromZero(f, 1));
    }

    private void cite(Expr e, int a, BitSet cited) {
        if (e.isVariable()) {
            int slot = binding.at(a).slot(e.index());
            if (variables.get(slot) && slot != slot(a) && slot != partner(a)) {
                cited.set(slot);
                cited.set(slot(a));
            }
        } else if (!e.isConstant()) {
            cite(e.left(), a, cited);
            cite(e.right(), a, cited);
        }
    }

    private Key key(int a) {
        return isQuantity(a) ? Key.QUANTITY : side == Side.DEMANDS ? Key.PRICE : Key.MARGINAL_COST;
    }

    private Expr formula(int a) {
        return economy.formulas.get(key(a), a);
    }

    private int slot(int a) {
        return isQuantity(a) ? economy.priceSlot(economy.activities.market[a]) : a;
    }

    /** The slot that a demand's formula gives; for any other curve, its own slot. */
    private int partner(int a) {
        return side != Side.DEMANDS ? slot(a) : isQuantity(a) ? a : economy.priceSlot(economy.activities.market[a]);
    }
}
