package org.equicone.fclib;

import java.util.Arrays;
import org.equicone.api.InvalidInputException;
import org.equicone.api.cone.Norms;

/** Coulomb's law at each contact. Contact c owns {@code dimension} consecutive entries of r and u, the normal first. */
final class Contacts {
    final int dimension;
    private final double[] mu;

    /** The contacts of vectors with so many entries. */
    Contacts(double[] mu, int entries, String vector) {
        this.mu = FiniteArrays.copy("mu", mu);
        dimension = entries == 2L * mu.length && entries > 0 ? 2 : 3;
        if (entries != (long) dimension * mu.length) {
            throw new InvalidInputException(vector + " has " + entries
                    + " entries, but must have 2 or 3 for each of the " + mu.length + " coefficients in mu");
        }
        for (int c = 0; c < mu.length; c++) {
            if (mu[c] < 0) {
                throw new InvalidInputException("mu[" + c + "] is " + mu[c] + ", but must not be negative");
            }
        }
    }

    int count() {
        return mu.length;
    }

    int entries() {
        return dimension * mu.length;
    }

    double mu(int contact) {
        return mu[contact];
    }

    /** ‖r − Proj(r − û)‖ for each contact, which vanishes exactly at a solution. */
    double[] errors(double[] r, double[] u) {
        double[] errors = new double[mu.length];
        Arrays.setAll(errors, c -> error(c, r, u));
        return errors;
    }

    /**
     * The natural residual of one contact. Forming r − û would cancel û beside a huge r, and a diverged point would pass.
     * So r and û are resolved separately in an orthonormal frame: the generator of the cone that is nearest to r − û, the
     * outward normal there, and the direction across both.
     */
    private double error(int contact, double[] r, double[] u) {
        int at = dimension * contact;
        int end = at + dimension;
        double friction = mu[contact];
        double r2 = dimension == 3 ? r[at + 2] : 0;
        double u2 = dimension == 3 ? u[at + 2] : 0;
        double slip = Math.hypot(u[at + 1], u2);
        double normal = u[at] + friction * slip;
        double tangent = Math.hypot(r[at + 1] - u[at + 1], r2 - u2);
        double cos = tangent > 0 ? (r[at + 1] - u[at + 1]) / tangent : 1;
        double sin = tangent > 0 ? (r2 - u2) / tangent : 0;
        double rRadial = cos * r[at + 1] + sin * r2;
        double uRadial = cos * u[at + 1] + sin * u2;
        double rOutward = rRadial - friction * r[at];
        double uAlong = normal + friction * uRadial;
        if (r[at] + friction * rRadial <= uAlong) {
            return Norms.euclidean(r, at, end);
        } else if (rOutward <= uRadial - friction * normal) {
            return Math.hypot(normal, slip);
        }
        // r and u have the same part across; the smaller vector gives it more exactly.
        double across = slip < Math.abs(rRadial) ? cos * u2 - sin * u[at + 1] : cos * r2 - sin * r[at + 1];
        return Math.hypot(Math.hypot(uAlong, rOutward) / Math.hypot(1, friction), across);
    }

    /** Writes one contact's part of Proj(r − ρû), with û = u + (μ‖u_T‖, 0, 0) and the cone ‖r_T‖ ≤ μr_N. */
    void project(int contact, double[] r, double[] u, double rho, double[] out) {
        int at = dimension * contact;
        int end = at + dimension;
        double friction = mu[contact];
        double normal = r[at] - rho * (u[at] + friction * Norms.euclidean(u, at + 1, end));
        for (int i = at + 1; i < end; i++) {
            out[i] = r[i] - rho * u[i];
        }
        double tangent = Norms.euclidean(out, at + 1, end);
        if (normal >= 0 && tangent <= friction * normal) {
            out[at] = normal;
            return;
        }
        out[at] = Math.max(0, normal + friction * tangent) / (1 + friction * friction);
        for (int i = at + 1; i < end; i++) {
            out[i] = out[at] > 0 ? out[i] / tangent * friction * out[at] : 0;
        }
    }
}
