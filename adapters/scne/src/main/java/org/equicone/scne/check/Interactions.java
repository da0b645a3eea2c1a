package org.equicone.scne.check;

import java.util.Arrays;
import org.equicone.scne.model.Network;
import org.equicone.scne.model.Quantities;
import org.equicone.scne.model.Rivalry;
import org.equicone.scne.model.Square;
import org.equicone.scne.model.Trade;

/**
 * The costs that firms cause each other. A firm with flows x, whose rival has y + scale·Mu, pays xᵀB(y + scale·Mu). Its
 * exposure is scale·MBᵀx: the worst u in the unit ball points along it, and costs its length.
 */
final class Interactions {
    /** Each firm's nominal cost, and what its worst cases add. */
    final double[] costs;

    final double[] premiums;

    /** The exposure of each rivalry that has a worst case in the trade; else empty. */
    final double[][] exposures;

    private final Network network;
    private final Quantities quantities;
    private final double[] values;
    private final double[] onEveryLink;
    private final double[] forSellers;
    private final double[] forBuyers;

    Interactions(Network network, Trade trade, double[] values) {
        this.network = network;
        this.values = values;
        quantities = network.quantities();
        costs = new double[network.firms()];
        premiums = new double[costs.length];
        onEveryLink = new double[costs.length];
        forSellers = new double[network.links().supplies()];
        forBuyers = new double[forSellers.length];
        exposures = new double[network.rivalries().size()][];
        for (int k = 0; k < exposures.length; k++) {
            Rivalry rivalry = network.rivalries().get(k);
            exposures[k] = new double[0];
            if (rivalry.matrix().isFull()) {
                exposures[k] = addFull(rivalry, trade.worstCases[k]);
            } else {
                addUniform(rivalry);
            }
        }
    }

    /** The derivative of a firm's interaction costs in one of its flows, in its worst case. */
    double margin(int firm, int link) {
        return onEveryLink[firm] + margins(firm, link)[link];
    }

    private double[] addFull(Rivalry rivalry, double[] worst) {
        int firm = rivalry.firm();
        double[] x = flows(firm, rivalry.size());
        double[] y = flows(rivalry.rival(), rivalry.size());
        double[] pressure = times(rivalry.matrix(), true, x);
        costs[firm] += dot(pressure, y);
        double[] exposure = new double[0];
        Square shape = rivalry.uncertainty();
        if (shape != null) {
            double scale = rivalry.scale().value(network.parameters());
            double[] surprise = times(shape, true, worst);
            exposure = times(shape, false, pressure);
            for (int i = 0; i < y.length; i++) {
                y[i] += scale * surprise[i];
                exposure[i] *= scale;
            }
            premiums[firm] += Math.sqrt(dot(exposure, exposure));
        }
        double[] slopes = times(rivalry.matrix(), false, y);
        for (int link : quantities.ownLinks(firm)) {
            int i = quantities.position(firm, link);
            margins(firm, link)[link] += slopes[i] + (rivalry.rival() == firm ? pressure[i] : 0);
        }
        return exposure;
    }

    /** With b everywhere in B, only totals matter, and the worst u is ±M1/‖M1‖ whatever the firm does. */
    private void addUniform(Rivalry rivalry) {
        int firm = rivalry.firm();
        double b = rivalry.matrix().number();
        double own = values[quantities.supplyTotal(firm)];
        double theirs = values[quantities.supplyTotal(rivalry.rival())];
        costs[firm] += b * own * theirs;
        onEveryLink[firm] += b * theirs + (rivalry.rival() == firm ? b * own : 0);
        Square shape = rivalry.uncertainty();
        if (shape != null) {
            double[] ones = new double[shape.size()];
            Arrays.fill(ones, 1);
            double[] sums = times(shape, false, ones);
            double squared = dot(sums, sums) * (shape.isFull() ? 1 : rivalry.size());
            double perUnit = rivalry.scale().value(network.parameters()) * Math.abs(b) * Math.sqrt(squared);
            premiums[firm] += perUnit * own;
            onEveryLink[firm] += perUnit;
        }
    }

    private double[] margins(int firm, int link) {
        return network.links().from(link) == firm ? forSellers : forBuyers;
    }

    private double[] flows(int firm, int size) {
        double[] flows = new double[size];
        for (int link : quantities.ownLinks(firm)) {
            flows[quantities.position(firm, link)] = values[link];
        }
        return flows;
    }

    /** The product with a full matrix or its transpose, or with a multiple of the identity. */
    private static double[] times(Square matrix, boolean transposed, double[] v) {
        double[] product = new double[v.length];
        for (int i = 0; i < v.length; i++) {
            product[i] = matrix.isFull() ? 0 : matrix.number() * v[i];
            for (int j = 0; matrix.isFull() && j < v.length; j++) {
                product[i] += (transposed ? matrix.get(j, i) : matrix.get(i, j)) * v[j];
            }
        }
        return product;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
