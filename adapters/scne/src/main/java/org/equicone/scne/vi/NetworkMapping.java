package org.equicone.scne.vi;

import java.util.List;
import org.equicone.api.SparseMatrix;
import org.equicone.api.VectorFunction;
import org.equicone.scne.formula.ContinuedTerm;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Incidence;

/**
 * Builds F: the {@link NetworkField} in the inequality's units, the skew-symmetric entries that join levels to the prices
 * among the unknowns, and a 1 for each worst-case cost. A level's row counts in units of price, and a price's of flow.
 */
final class NetworkMapping {
    private final NetworkField field;
    private final NetworkLayout layout;
    private final MatrixAssembly linear;
    private final double[] constant;

    /** The unit of each slot. */
    private final double[] sizes;

    private final double money;

    private NetworkMapping(NetworkField field, NetworkLayout layout, Units units) {
        this.field = field;
        this.layout = layout;
        linear = new MatrixAssembly(layout.size(), layout.size(), layout.mappingPattern);
        constant = new double[layout.size()];
        sizes = new double[layout.unknowns.length];
        for (int slot = 0; slot < sizes.length; slot++) {
            sizes[slot] = field.curves.isPrice(slot) ? units.price : units.flow;
        }
        money = units.flow * units.price;
    }

    /** F, affine if it can be; usual is a point of the expected size, inside the bounds. */
    static VectorFunction function(NetworkField field, NetworkLayout layout, Units units, double[] usual) {
        NetworkMapping mapping = new NetworkMapping(field, layout, units);
        mapping.addLinearPart();
        mapping.addTrade();
        return field.terms.isEmpty()
                ? VectorFunction.affine(mapping.matrix(), mapping.constant)
                : mapping.nonlinear(usual);
    }

    private void addLinearPart() {
        int[] unknowns = layout.unknowns;
        for (int j = 0; j < constant.length; j++) {
            constant[j] = j < layout.firstPremium ? inRow(layout.slots[j], field.constants[layout.slots[j]]) : 1;
        }
        for (int k = 0; k < field.rows.size(); k++) {
            int row = field.rows.get(k);
            int column = field.columns.get(k);
            linear.add(unknowns[row], unknowns[column], inRow(row, field.values.get(k) * sizes[column]));
        }
    }

    /** A supply buys from its curve, and a demand sells to its curve, at the reservation price. */
    private void addTrade() {
        Activities activities = layout.economy.activities;
        Incidence legs = activities.legs;
        for (int k = 0; k < legs.size(); k++) {
            addLeg(legs.activity(k), layout.economy.priceSlot(legs.target(k)), field.instance.legs[k]);
        }
        for (int a : field.curves.activities.toArray()) {
            addLeg(a, field.curves.slot(a), activities.isDemand(a) ? 1 : -1);
        }
    }

    private void addLeg(int activity, int priceSlot, double given) {
        int level = layout.unknowns[activity];
        int price = layout.unknowns[priceSlot];
        if (level >= 0 && price >= 0) {
            linear.add(level, price, -given);
            linear.add(price, level, given);
        }
    }

    private SparseMatrix matrix() {
        SparseMatrix matrix = linear.build();
        layout.mappingPattern = matrix.pattern();
        return matrix;
    }

    private double inRow(int slot, double value) {
        return field.finite(slot, value * (sizes[slot] / money));
    }

    private VectorFunction nonlinear(double[] usual) {

        TermCompiler compiler = new TermCompiler(field, layout.unknowns, sizes, usual);
        List<ContinuedTerm.Leaf> leaves = compiler.leaves;
        ContinuedTerm[] terms = new ContinuedTerm[field.terms.size()];
        int[] rows = new int[terms.length];
        int[] leafStarts = new int[terms.length + 1];
        for (int t = 0; t < terms.length; t++) {
            NetworkField.Term term = field.terms.get(t);
            terms[t] = compiler.compile(term, inRow(term.row(), term.weight()));
            rows[t] = layout.unknowns[term.row()];
            leafStarts[t + 1] = leaves.size();
            for (int k = leafStarts[t]; k < leaves.size(); k++) {
                linear.add(rows[t], leaves.get(k).column(), 0);
            }
        }
        SparseMatrix padded = matrix();
        int[] positions = new int[leaves.size()];
        for (int t = 0; t < terms.length; t++) {
            for (int k = leafStarts[t]; k < leafStarts[t + 1]; k++) {
                positions[k] = padded.pattern().entry(rows[t], leaves.get(k).column());
            }
        }
        VectorFunction affine = VectorFunction.affine(padded, constant);
        return VectorFunction.of(constant.length, constant.length, (x, out) -> {
                    affine.evaluate(0, x, out);
                    for (int t = 0; t < terms.length; t++) {
                        out[rows[t]] += terms[t].value(x);
                    }
                })
                .withJacobian(padded.pattern(), (x, out) -> {
                    for (int k = 0; k < out.length; k++) {
                        out[k] = padded.value(k);
                    }
                    for (ContinuedTerm term : terms) {
                        term.addGradient(x, 1, positions, out);
                    }
                });
    }
}
