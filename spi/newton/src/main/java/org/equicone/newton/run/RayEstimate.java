package org.equicone.newton.run;

import java.util.Arrays;
import org.equicone.api.ConeKind;
import org.equicone.newton.cone.ConeBlocks;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.scaling.ScaledProblem;

/**
 * How close a vector of multipliers is to a Farkas ray of the scaled constraints Az + b ∈ K. For v ∈ K*, every feasible z
 * has (Aᵀv)ᵀz ≥ −bᵀv, so the estimate rules out all z within some multiple of the current point's size.
 *
 * @param ray the multipliers, moved into K* and without the entries that are no larger than the error in Aᵀv = 0
 * @param excludedRadius that multiple: −bᵀv over |Aᵀv|ᵀ(1 + |z|)
 */
@SuppressWarnings("ArrayRecordComponent") // A short-lived pair, never compared.
public record RayEstimate(double[] ray, double excludedRadius) {
    /** The candidate holds v after its first entries, as a point or a step does. */
    static RayEstimate of(ScaledProblem form, double[] candidate, double[] point) {
        AffineMapping g = (AffineMapping) form.g;
        double[] v = Arrays.copyOfRange(candidate, form.unknowns, form.size);
        ConeBlocks.shrinkInto(form.layout.asCones(ConeKind.ZERO).dual(), v);
        double[] error = new double[form.unknowns];
        g.matrix.subtractTransposed(v, 0, error);
        double worst = 0;
        for (int j = 0; j < error.length; j++) {
            worst += Math.abs(error[j]) * (1 + Math.abs(point[j]));
        }
        double radius = -Vectors.dot(g.constant, v) / worst;
        double noise = Vectors.normInf(error);
        for (int i = 0; i < v.length; i++) {
            v[i] = Math.abs(v[i]) <= noise ? 0 : v[i];
        }
        return new RayEstimate(v, radius);
    }
}
