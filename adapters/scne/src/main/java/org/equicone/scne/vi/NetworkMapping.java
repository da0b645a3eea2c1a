package org.equicone.scne.vi;

import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.api.SparseMatrix;
import org.equicone.api.VectorFunction;
import org.equicone.scne.formula.ContinuedTerm;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Incidence;

/**
 * Builds F: the {@link NetworkField} in the inequality's units, the skew-symmetric entries that join levels to the prices
 * among the unknowns, and a 1 for each worst-case cost.
 */
final class NetworkMapping {
    private final NetworkField field;
    private final NetworkLayout layout;
    private final MatrixAssembly linear;
    private final double[] constant;

    private final NetworkReformulation form;

    private NetworkMapping(NetworkField field, NetworkReformulation form) {
        this.field = field;
        this.form = form;
        layout = form.layout;
        linear = new MatrixAssembly(layout.size(), layout.size(), layout.mappingPattern);
        constant = new double[layout.size()];
    }

    /** F, affine if it can be; usual is a point of the expected size, inside the bounds. */
    static VectorFunction function(NetworkField field, NetworkReformulation form, double[] usual) {
        NetworkMapping mapping = new NetworkMapping(field, form);
        mapping.addLinearPart();
        mapping.addTrade();
        return field.terms.isEmpty()
                ? VectorFunction.affine(mapping.matrix(), mapping.constant)
                : mapping.nonlinear(usual);
    }

    private void addLinearPart() {

        for (int j = 0; j < constant.length; j++) {
            constant[j] = j < layout.firstPremium
                    ? inRow(layout.slots[j], field.constants[layout.slots[j]])
                    : 1 / form.wUnits[j];
        }
        for (int k = 0; k < field.rows.size(); k++) {
            add(field.rows.get(k), field.columns.get(k), field.values.get(k));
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
        if (layout.unknowns[activity] >= 0 && layout.unknowns[priceSlot] >= 0) {
            add(activity, priceSlot, -given);
            add(priceSlot, activity, given);
        }
    }

    private void add(int rowSlot, int slot, double value) {
        int j = layout.unknowns[slot];
        linear.add(layout.unknowns[rowSlot], j, inRow(rowSlot, value * form.zUnits[j]));
    }

    private SparseMatrix matrix() {
        SparseMatrix matrix = linear.build();
        layout.mappingPattern = matrix.pattern();
        return matrix;
    }

    private double inRow(int slot, double value) {
        return field.finite(slot, value / form.wUnits[layout.unknowns[slot]]);
    }

    private VectorFunction nonlinear(double[] usual) {

        TermCompiler compiler = new TermCompiler(field, layout.unknowns, form.zUnits, usual);
        List<ContinuedTerm.Leaf> leaves = compiler.leaves;
        ContinuedTerm[] terms = new ContinuedTerm[field.terms.size()];
        int[] rows = new int[terms.length];
        SparseMatrix padded = matrix();
        IntArrayList entries = new IntArrayList();
        for (int t = 0; t < terms.length; t++) {
            NetworkField.Term term = field.terms.get(t);
            terms[t] = compiler.compile(term, inRow(term.row(), term.weight()));
            rows[t] = layout.unknowns[term.row()];
            while (entries.size() < leaves.size()) {
                entries.add(padded.pattern()
                        .entry(rows[t], leaves.get(entries.size()).column()));
            }
        }
        int[] positions = entries.toArray();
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
