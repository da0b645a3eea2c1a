package org.equicone.newton.step;

import java.util.Arrays;
import org.equicone.newton.cone.Balance;
import org.equicone.newton.cone.ConeLayout;
import org.equicone.newton.cone.SmoothedPairs;
import org.equicone.newton.scaling.ScaledProblem;

/**
 * What a step does to the interior points a and b, which move by da = dy + ψ and db = dx + ψ: how far they stay inside
 * the cones, and the term da∘db that the linear model misses (Mehrotra, 1992).
 */
final class Corrector {
    private final ScaledProblem form;
    private final ConeLayout layout;
    private final Balance balance;
    private final double[] da;
    private final double[] db;

    Corrector(Evaluator evaluator) {
        form = evaluator.form;
        layout = form.layout;
        balance = evaluator.balance;
        da = new double[layout.rows];
        db = new double[layout.rows];
    }

    /** Computes da and db, and returns the share of the step, at most 1, that keeps a and b inside. */
    double reach(SmoothedPairs terms, double[] step) {
        form.g.jacobian().times(step, da);
        System.arraycopy(step, form.unknowns, db, 0, db.length);
        double[] psi = terms.psi;
        for (int i = 0; i < da.length; i++) {
            da[i] = da[i] * balance.inverse[i] + psi[i];
            db[i] = db[i] * balance.rho[i] + psi[i];
        }
        return 1 / Math.max(fastestExit(terms.a, da), fastestExit(terms.b, db));
    }

    /** The second-order term of w∘ψ along the step, da∘db − ½(w − a − b)∘ψ, as the second block of out. */
    void secondOrder(SmoothedPairs terms, double[] out) {
        int at = form.unknowns;
        double[] psi = terms.psi;
        Arrays.fill(out, 0, at + layout.equations, 0);
        for (int i = layout.equations; i < layout.scalarEnd; i++) {
            out[at + i] = da[i] * db[i] - halfExcess(terms, i) * psi[i];
        }
        for (int cone = 0; cone < layout.cones; cone++) {
            int head = layout.coneStart[cone];
            double excess = halfExcess(terms, head);
            double first = da[head] * db[head] - excess * psi[head];
            for (int i = head + 1; i < layout.coneStart[cone + 1]; i++) {
                first += da[i] * db[i] - halfExcess(terms, i) * psi[i];
                out[at + i] = da[head] * db[i] + db[head] * da[i] - excess * psi[i] - psi[head] * halfExcess(terms, i);
            }
            out[at + head] = first;
        }
    }

    private static double halfExcess(SmoothedPairs terms, int i) {
        return 0.5 * (terms.w[i] - terms.a[i] - terms.b[i]);
    }

    /** The largest r ≥ 1 with v + dv/r on the boundary; in a cone, a root of det(rv + dv). */
    private double fastestExit(double[] v, double[] dv) {
        double fastest = 1;
        for (int i = layout.equations; i < layout.scalarEnd; i++) {
            if (-dv[i] > fastest * v[i]) {
                fastest = -dv[i] / v[i];
            }
        }
        for (int cone = 0; cone < layout.cones; cone++) {
            int head = layout.coneStart[cone];
            double vv = v[head] * v[head];
            double vd = v[head] * dv[head];
            double dd = dv[head] * dv[head];
            double rounding = 1e-15 * vv;
            for (int i = head + 1; i < layout.coneStart[cone + 1]; i++) {
                vv -= v[i] * v[i];
                vd -= v[i] * dv[i];
                dd -= dv[i] * dv[i];
            }
            double discriminant = vd * vd - vv * dd;
            double rate = ((discriminant > 0 ? Math.sqrt(discriminant) : 0) - vd) / (vv > rounding ? vv : rounding);
            fastest = rate > fastest ? rate : fastest;
        }
        return fastest;
    }
}
