package org.equicone.scne.vi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equicone.api.InvalidInputException;
import org.equicone.scne.formula.Expr;
import org.equicone.scne.formula.Partials;
import org.equicone.scne.model.Links;
import org.equicone.scne.model.Network;
import org.equicone.scne.model.Quantities;
import org.equicone.scne.model.Rivalry;
import org.equicone.scne.model.Square;

/**
 * The part of F that the formulas and interactions give, in the model's units, with a row and a column for each
 * quantity: marginal costs, unit costs, and demands with a minus. It is a constant, plus linear entries, plus nonlinear
 * terms.
 *
 * <p>A cost's derivative in its firm's own total goes to that total's row, once, and not to the row of each flow in
 * the total. That is what keeps F′ sparse.
 */
final class Field extends Partials {
    /** weight · formula is added to a row; own is the link whose formula it came from. */
    record Term(int row, double weight, Expr formula, int own) {}

    final Network network;
    final double[] constants;
    final boolean[] used;
    final List<Term> terms = new ArrayList<>();
    int[] rows;
    int[] columns;
    double[] values;
    int entries;

    private final Links links;
    private final Quantities quantities;
    private int firm;
    private int own = Expr.OWN;

    Field(Network network) {
        this.network = network;
        links = network.links();
        quantities = network.quantities();
        constants = new double[quantities.size()];
        used = new boolean[constants.length];
        rows = new int[constants.length];
        columns = new int[rows.length];
        values = new double[rows.length];
        for (firm = 0; firm < network.firms(); firm++) {
            differentiate(network.formula(firm), Expr.ONE);
        }
        for (int market = network.firms(); market < network.names().size(); market++) {
            add(quantities.price(market), -1, network.formula(market));
        }
        for (own = 0; own < links.size(); own++) {
            firm = links.from(own);
            if (own < links.supplies()) {
                differentiate(network.linkCost(own), Expr.ONE);
            } else {
                add(own, 1, network.linkCost(own));
            }
        }
        for (Rivalry rivalry : network.rivalries()) {
            if (rivalry.matrix().isFull()) {
                addFull(rivalry);
            } else {
                addUniform(rivalry);
            }
        }
    }

    /** Keeps the derivatives in what the firm chooses. In a partner's total, it chooses the one flow between them. */
    @Override
    protected void accept(Expr quantity, Expr term) {
        int index = quantity.index(own);
        int row = index;
        if (index < links.size()) {
            row = links.from(index) == firm || links.to(index) == firm ? index : -1;
        } else if (index != quantities.supplyTotal(firm)) {
            int other = index - quantities.firstTotal();
            row = links.find(Math.min(firm, other), Math.max(firm, other));
        }
        if (row >= 0) {
            add(row, 1, term);
        }
    }

    private void add(int row, double weight, Expr e) {
        if (e.isConstant()) {
            addConstant(row, weight * e.value(network.parameters()));
        } else if (e.kind() == Expr.Kind.QUANTITY) {
            addEntry(row, e.index(own), weight);
        } else if (e.kind() == Expr.Kind.SUM) {
            add(row, weight, e.left());
            add(row, weight, e.right());
        } else if (e.isMultiple()) {
            add(row, weight * e.left().value(network.parameters()), e.right());
        } else {
            terms.add(new Term(row, finite(row, weight), e, own));
            markUsed(e);
        }
    }

    /** The derivative of xᵀBy in x is By, and that of xᵀBx is Bx + Bᵀx. */
    private void addFull(Rivalry rivalry) {
        for (int mine : quantities.ownLinks(rivalry.firm())) {
            int i = quantities.position(rivalry.firm(), mine);
            for (int theirs : quantities.ownLinks(rivalry.rival())) {
                double b = rivalry.matrix().get(i, quantities.position(rivalry.rival(), theirs));
                if (b != 0) {
                    addEntry(mine, theirs, b);
                    if (rivalry.rival() == rivalry.firm()) {
                        addEntry(theirs, mine, b);
                    }
                }
            }
        }
    }

    /** With B = b11ᵀ and totals X, Y ≥ 0 the cost is bXY, and its worst case adds |b|·‖M1‖·X: no cone is needed. */
    private void addUniform(Rivalry rivalry) {
        int row = quantities.supplyTotal(rivalry.firm());
        double b = rivalry.matrix().number();
        addEntry(row, quantities.supplyTotal(rivalry.rival()), rivalry.rival() == rivalry.firm() ? 2 * b : b);
        Square shape = rivalry.uncertainty();
        if (shape != null) {
            double reach = shape.isFull() ? 0 : shape.number() * Math.sqrt(rivalry.size());
            for (int i = 0; shape.isFull() && i < shape.size(); i++) {
                double sum = 0;
                for (int j = 0; j < shape.size(); j++) {
                    sum += shape.get(i, j);
                }
                reach = Math.hypot(reach, sum);
            }
            addConstant(row, rivalry.scale().value(network.parameters()) * Math.abs(b) * reach);
        }
    }

    private void addConstant(int row, double value) {
        constants[row] = finite(row, constants[row] + value);
    }

    private void addEntry(int row, int column, double value) {
        if (entries == rows.length) {
            rows = Arrays.copyOf(rows, 2 * entries);
            columns = Arrays.copyOf(columns, 2 * entries);
            values = Arrays.copyOf(values, 2 * entries);
        }
        rows[entries] = row;
        columns[entries] = column;
        values[entries++] = finite(row, value);
        used[column] = true;
    }

    private void markUsed(Expr e) {
        if (e.kind() == Expr.Kind.QUANTITY) {
            used[e.index(own)] = true;
        } else if (!e.isConstant()) {
            markUsed(e.left());
            markUsed(e.right());
        }
    }

    private double finite(int row, double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException("the formulas for " + quantities.name(row)
                    + " have a coefficient that is too large to compute with");
        }
        used[row] = true;
        return value;
    }
}
