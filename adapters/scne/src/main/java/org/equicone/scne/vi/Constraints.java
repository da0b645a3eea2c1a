package org.equicone.scne.vi;

import java.util.Arrays;
import java.util.Objects;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.InvalidInputException;
import org.equicone.api.SparseMatrix;
import org.equicone.api.VectorFunction;
import org.equicone.scne.model.Links;
import org.equicone.scne.model.Network;
import org.equicone.scne.model.Quantities;
import org.equicone.scne.model.Rivalry;
import org.equicone.scne.model.Square;

/** Builds G and its cones, row by row of the {@link Layout}. Rows count in units of flow, and cones in units of money. */
final class Constraints {
    private final Layout layout;
    private final Units units;
    private final Network network;
    private final Quantities quantities;
    private final SparseMatrix.Builder matrix;
    private final double[] constant;

    private Constraints(Layout layout, Units units) {
        this.layout = layout;
        this.units = units;
        network = layout.network;
        quantities = network.quantities();
        matrix = SparseMatrix.builder(layout.rows, layout.size());
        constant = new double[layout.rows];
    }

    static VectorFunction function(Layout layout, Units units) {
        Constraints g = new Constraints(layout, units);
        g.ties();
        for (int j = 0; j < g.quantities.firstTotal(); j++) {
            g.matrix.add(layout.firstBound + j, j, 1);
        }
        g.balances();
        g.capacities();
        int row = layout.firstCone;
        for (int cone = 0; cone < layout.cones.size(); cone++) {
            g.cone(row, cone);
            row += 1 + layout.rivalry(cone).size();
        }
        return VectorFunction.affine(g.matrix.build(), g.constant);
    }

    static Cones cones(Layout layout) {
        Cones.Builder cones = Cones.builder()
                .add(ConeKind.ZERO, layout.firstBound)
                .add(ConeKind.NONNEGATIVE, layout.firstCone - layout.firstBound);
        for (int cone = 0; cone < layout.cones.size(); cone++) {
            cones.add(ConeKind.SECOND_ORDER, 1 + layout.rivalry(cone).size());
        }
        return cones.build();
    }

    /** total − Σ flows = 0. */
    private void ties() {
        int first = quantities.firstTotal();
        for (int row = 0; row < layout.totals.length; row++) {
            matrix.add(row, first + row, 1);
        }
        for (int link = 0; link < network.links().size(); link++) {
            tie(layout.unknowns[quantities.totalAtOrigin(link)] - first, link);
            tie(layout.unknowns[quantities.totalAtEnd(link)] - first, link);
        }
    }

    private void tie(int row, int link) {
        if (row >= 0) {
            matrix.add(row, link, -1);
        }
    }

    /** intake − sales ≥ 0, whose multiplier is the retail price. */
    private void balances() {
        Links links = network.links();
        for (int k = 0; k < layout.sellers.length; k++) {
            addTotal(layout.firstBalance + k, layout.sellers[k], 1);
        }
        for (int link = links.supplies(); link < links.size(); link++) {
            matrix.add(layout.firstBalance + Arrays.binarySearch(layout.sellers, links.from(link)), link, -1);
        }
    }

    private void capacities() {
        for (int k = 0; k < layout.limitedFirms.length; k++) {
            addTotal(layout.firstFirmLimit + k, layout.limitedFirms[k], -1);
            constant[layout.firstFirmLimit + k] = network.capacity(layout.limitedFirms[k]) / units.flow();
        }
        for (int k = 0; k < layout.limitedLinks.length; k++) {
            matrix.add(layout.firstLinkLimit + k, layout.limitedLinks[k], -1);
            constant[layout.firstLinkLimit + k] = network.linkCapacity(layout.limitedLinks[k]) / units.flow();
        }
    }

    /** A firm's total: one entry if it is an unknown, and else one for each flow. */
    private void addTotal(int row, int firm, double sign) {
        int total = layout.unknowns[quantities.supplyTotal(firm)];
        for (int column : total >= 0 ? new int[] {total} : quantities.ownLinks(firm)) {
            matrix.add(row, column, sign);
        }
    }

    /** (s, scale · MBᵀx). An entry stays in the pattern when the scale is zero. */
    private void cone(int head, int cone) {
        Rivalry rivalry = layout.rivalry(cone);
        Square shape = Objects.requireNonNull(rivalry.uncertainty());
        double factor = rivalry.scale().value(network.parameters()) / units.price();
        matrix.add(head, layout.firstPremium + cone, 1);
        for (int link : quantities.ownLinks(rivalry.firm())) {
            int own = quantities.position(rivalry.firm(), link);
            for (int i = 0; i < rivalry.size(); i++) {
                double entry =
                        shape.isFull() ? 0 : shape.number() * rivalry.matrix().get(own, i);
                for (int k = 0; shape.isFull() && k < rivalry.size(); k++) {
                    entry += shape.get(i, k) * rivalry.matrix().get(own, k);
                }
                if (!Double.isFinite(factor * entry)) {
                    throw new InvalidInputException(layout.rowName(head) + " is too large to compute with");
                } else if (entry != 0) {
                    matrix.add(head + 1 + i, link, factor * entry);
                }
            }
        }
    }
}
