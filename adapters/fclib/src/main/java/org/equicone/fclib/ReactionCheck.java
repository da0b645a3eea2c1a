package org.equicone.fclib;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.equicone.api.cone.DenseVectors;
import org.equicone.fclib.mass.MassMatrix;

/** Measures reactions on the user's own problem, and keeps the best. It knows nothing of the scaled one. */
final class ReactionCheck {
    /** The relaxation of the projected Jacobi step r ← Proj(r − ρû), ρ = STEP/W_NN; small, as all contacts move at once. */
    private static final double STEP = 0.1;

    /** The velocities without reactions. */
    final double[] q;

    private final Contacts contacts;
    private final Dynamics dynamics;
    private final MassMatrix mass;
    private final double[] freeMotion;
    private final double[] compliances;
    private final double normOfQ;
    private final double tolerance;
    private Motion best;

    /** Starts with r = 0, at which the bodies move with {@code freeMotion}. */
    ReactionCheck(Contacts contacts, Dynamics dynamics, MassMatrix mass, double[] freeMotion, double tolerance) {
        this.contacts = contacts;
        this.dynamics = dynamics;
        this.mass = mass;
        this.freeMotion = freeMotion;
        this.tolerance = tolerance;
        compliances = dynamics.compliances();
        double[] none = new double[contacts.entries()];
        q = dynamics.velocities(freeMotion, none, dynamics.offset);
        normOfQ = DenseVectors.norm(q);
        best = new Motion(none, q, freeMotion, normOfQ == 0 ? 0 : error(none, q));
    }

    /**
     * Returns the error of some reactions, or of their projection if that is less. A smoothed iterate leaves a trace of
     * force at open contacts, which the error counts in units of velocity; the projection takes it away.
     */
    double consider(double[] r) {
        Optional<Motion> plain = measure(r);
        double error = plain.map(motion -> motion.error).orElse(Double.POSITIVE_INFINITY);
        if (plain.isEmpty() || isMet()) {
            return error;
        }
        double[] projected = new double[r.length];
        for (int c = 0; c < contacts.count(); c++) {
            double compliance = compliances[contacts.dimension * c];
            contacts.project(c, r, plain.get().u, compliance > 0 ? STEP / compliance : 0, projected);
        }
        return Math.min(error, measure(projected).map(motion -> motion.error).orElse(error));
    }

    boolean isMet() {
        return best.error <= tolerance;
    }

    Motion best() {
        return best;
    }

    /** For people: where the best reactions are furthest from Coulomb's law. */
    String worstContact() {
        double[] errors = contacts.errors(best.r, best.u);
        int worst = 0;
        for (int c = 0; c < errors.length; c++) {
            worst = errors[c] > errors[worst] ? c : worst;
        }
        return String.format(
                Locale.ROOT, "The worst is contact %d, with an error of %.1e.", worst, errors[worst] / normOfQ);
    }

    private Optional<Motion> measure(double[] r) {
        return mass.solve(dynamics.h.times(r)).map(change -> {
            double[] u = dynamics.velocities(change, r, q);
            Motion motion = new Motion(r, u, DenseVectors.axpy(1, freeMotion, change), error(r, u));
            best = motion.error < best.error ? motion : best;
            return motion;
        });
    }

    /** The relative error, but at least the rounding error of Wr: huge reactions that cancel leave u with no digits. */
    private double error(double[] r, double[] u) {
        double[] terms = new double[r.length];
        Arrays.setAll(terms, i -> compliances[i] * r[i]);
        return Math.max(DenseVectors.norm(contacts.errors(r, u)), Math.ulp(0.5) * DenseVectors.norm(terms)) / normOfQ;
    }
}
