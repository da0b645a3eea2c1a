package org.equicone.scne.vi;

import java.util.List;
import org.equicone.api.InvalidInputException;
import org.equicone.api.SparseMatrix;
import org.equicone.api.VectorFunction;
import org.equicone.scne.model.Links;
import org.equicone.scne.model.Quantities;

/**
 * Builds F: the {@link Field} in the inequality's units, the terms −p and Σw that join sales to prices, and a 1 for each
 * worst-case cost. A flow's row counts in units of price, and a price's row in units of flow.
 */
final class Mapping {
    private final Field field;
    private final Layout layout;
    private final SparseMatrix.Builder linear;
    private final double[] constant;

    /** The unit of each quantity. */
    private final double[] sizes;

    private final double money;

    private Mapping(Field field, Layout layout, Units units) {
        this.field = field;
        this.layout = layout;
        linear = SparseMatrix.builder(layout.size(), layout.size());
        constant = new double[layout.size()];
        sizes = new double[layout.unknowns.length];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = field.network.quantities().isPrice(i) ? units.price() : units.flow();
        }
        money = units.flow() * units.price();
    }

    /** F, affine if it can be; usual is a positive point of the expected size. */
    static VectorFunction function(Field field, Layout layout, Units units, double[] usual) {
        Mapping mapping = new Mapping(field, layout, units);
        mapping.addLinearPart();
        return field.terms.isEmpty()
                ? VectorFunction.affine(mapping.linear.build(), mapping.constant)
                : mapping.nonlinear(usual);
    }

    private void addLinearPart() {
        int[] unknowns = layout.unknowns;
        for (int j = 0; j < constant.length; j++) {
            constant[j] = j < layout.firstPremium ? inRow(layout.quantity(j), field.constants[layout.quantity(j)]) : 1;
        }
        for (int k = 0; k < field.entries; k++) {
            int column = field.columns[k];
            linear.add(
                    unknowns[field.rows[k]], unknowns[column], inRow(field.rows[k], field.values[k] * sizes[column]));
        }
        Links links = field.network.links();
        Quantities quantities = field.network.quantities();
        for (int link = links.supplies(); link < links.size(); link++) {
            int price = quantities.price(links.to(link));
            linear.add(link, price, -1).add(price, link, 1);
        }
    }

    private double inRow(int quantity, double value) {
        double scaled = value * (sizes[quantity] / money);
        if (!Double.isFinite(scaled)) {
            throw new InvalidInputException(
                    "the formulas for " + field.network.quantities().name(quantity)
                            + " have a coefficient that is too large to compute with");
        }
        return scaled;
    }

    private VectorFunction nonlinear(double[] usual) {
        SparseMatrix matrix = linear.build();
        Smoother smoother = new Smoother(field.network, layout.unknowns, sizes, usual);
        List<Smooth.Leaf> leaves = smoother.leaves;
        Smooth[] terms = new Smooth[field.terms.size()];
        int[] rows = new int[terms.length];
        int[] leafStarts = new int[terms.length + 1];
        for (int t = 0; t < terms.length; t++) {
            Field.Term term = field.terms.get(t);
            Smooth weight = new Smooth.Constant(inRow(term.row(), term.weight()));
            terms[t] = new Smooth.Product(weight, smoother.smooth(term.formula(), term.own()));
            rows[t] = layout.unknowns[term.row()];
            leafStarts[t + 1] = leaves.size();
            for (int k = leafStarts[t]; k < leaves.size(); k++) {
                linear.add(rows[t], leaves.get(k).column(), 0);
            }
        }
        SparseMatrix padded = linear.build();
        int[] slots = new int[leaves.size()];
        for (int t = 0; t < terms.length; t++) {
            for (int k = leafStarts[t]; k < leafStarts[t + 1]; k++) {
                slots[k] = padded.pattern().entry(rows[t], leaves.get(k).column());
            }
        }
        VectorFunction affine = VectorFunction.affine(matrix, constant);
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
                    for (Smooth term : terms) {
                        term.addGradient(x, 1, slots, out);
                    }
                });
    }
}
