package org.equicone.fclib;

import java.util.Arrays;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.cone.DenseVectors;

/**
 * The change of variables that turns friction cones into ordinary ones. For each contact, with D = diag(1, μ, μ)/s,
 * r = σDx and y = Dû/σ; then y₀ = (Du/σ)₀ + ‖ȳ‖. The s give DWD a diagonal near 1, and σ gives Dq/σ a root mean square
 * of 1. A contact without friction keeps its normal entry alone, and the bodies' velocities come before all contacts.
 */
final class ContactScaling {
    final Cones cones;

    /** For each entry of r: its place among the unknowns, or −1 if it is always zero. */
    final int[] places;

    /** For each entry of r: its entry of D. */
    final double[] factors;

    /** σ. */
    final double unit;

    private final int bodies;

    ContactScaling(Contacts contacts, Dynamics dynamics, double[] q) {
        bodies = dynamics.f.length;
        places = new int[q.length];
        factors = new double[q.length];
        Arrays.fill(places, -1);
        double[] compliances = dynamics.compliances();
        double usual = Arrays.stream(compliances).filter(w -> w > 0).average().orElse(1);
        Cones.Builder blocks = Cones.builder().add(ConeKind.FREE, bodies);
        int next = bodies;
        for (int c = 0; c < contacts.count(); c++) {
            int at = contacts.dimension * c;
            double mu = contacts.mu(c);
            int size = mu > 0 ? contacts.dimension : 1;
            blocks.add(size > 1 ? ConeKind.SECOND_ORDER : ConeKind.NONNEGATIVE, size);
            double square = compliances[at];
            for (int k = 1; k < size; k++) {
                square = Math.max(square, mu * mu * compliances[at + k]);
            }
            double s = Math.sqrt(square > 0 ? square : usual);
            for (int k = 0; k < size; k++) {
                places[at + k] = next++;
                factors[at + k] = (k == 0 ? 1 : mu) / s;
            }
        }
        cones = blocks.build();
        double[] scaled = new double[q.length];
        Arrays.setAll(scaled, i -> factors[i] * q[i]);
        double norm = DenseVectors.norm(scaled);
        unit = norm > 0 ? norm / Math.sqrt(contacts.count()) : 1;
    }

    /** The unknowns from r, and from the change in v that it causes. */
    double[] unknowns(double[] r, double[] change, double[] massScales) {
        double[] z = new double[cones.dimension()];
        for (int j = 0; j < bodies; j++) {
            z[j] = change[j] / (unit * massScales[j]);
        }
        for (int i = 0; i < r.length; i++) {
            if (places[i] >= 0) {
                z[places[i]] = r[i] / (unit * factors[i]);
            }
        }
        return z;
    }

    /** r from the unknowns. */
    double[] reactions(double[] z) {
        double[] r = new double[places.length];
        Arrays.setAll(r, i -> places[i] < 0 ? 0 : unit * factors[i] * z[places[i]]);
        return r;
    }
}
