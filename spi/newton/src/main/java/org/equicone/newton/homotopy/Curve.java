package org.equicone.newton.homotopy;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.mapping.HomotopyMapping;
import org.equicone.newton.mapping.Mapping;
import org.equicone.newton.run.SolveContext;
import org.equicone.newton.scaling.ScaledProblem;
import org.equicone.newton.step.Evaluator;
import org.equicone.newton.step.Iterate;

/** The equations H(v) = 0 of one {@link Variant}, in scaled units, for v = (z, x, ln λ). */
final class Curve {
    final Evaluator evaluator;

    /** The point of the last {@link #evaluate}, with H as its residual. */
    final Iterate at;

    /** The pull of the variant, by which its λ is smaller than the others' at the same μ. */
    final double pull;

    private final Variant variant;
    private final Mapping f;
    private final HomotopyMapping mapping;
    private final double firstT;

    /** H loses λ times this, which puts the first point exactly on the curve. */
    private final double[] shift;

    /** Starts as the easy problem at λ = 1, which is to find the point of the set near a; see {@link #passThrough}. */
    Curve(ScaledProblem problem, Variant variant, SolveContext context) {
        this.variant = variant;
        pull = variant.pull;
        f = problem.f;
        mapping = new HomotopyMapping(f);
        Arrays.fill(mapping.fade, 1);
        Arrays.fill(mapping.pull, pull);
        evaluator = new Evaluator(new ScaledProblem(problem, mapping), context.function());
        at = new Iterate(evaluator);
        double mu = variant == Variant.CENTRAL ? 1 : pull / problem.layout.pairs();
        firstT = Math.sqrt(2 * mu / context.function().rate());
        shift = new double[problem.size];
    }

    /** Draws a near a scaled guess, and returns v = (a, 0, 0). It keeps the guess's signs, on which F's domain may depend. */
    double[] draw(double[] guess, double radius, SplittableRandom random) {
        double spread = radius * firstT / Math.sqrt(pull);
        for (int j = 0; j < mapping.a.length; j++) {
            double moved = guess[j] + spread * random.nextDouble(-1, 1);
            mapping.a[j] = guess[j] == 0 ? moved : Math.copySign(moved, guess[j]);
        }
        return Arrays.copyOf(mapping.a, shift.length + 1);
    }

    /** Takes the variant's own form, with a solution of the easy problem as its first point. */
    void passThrough(double[] v) {
        int n = mapping.a.length;
        CsrMatrix g = evaluator.form.g.jacobian();
        if (variant == Variant.NEWTON) {
            Arrays.fill(mapping.fade, 0);
            Arrays.fill(mapping.pull, 0);
            for (int k = 0; k < g.entries(); k++) {
                mapping.pull[g.column[k]] = pull;
            }
        } else if (variant == Variant.CENTRAL) {
            double[] value = new double[n];
            f.evaluate(firstT, v, value);
            for (int j = 0; j < n; j++) {
                // The easy problem has G′ᵀx = z − a.
                double weight = (v[j] - mapping.a[j]) / value[j];
                mapping.fade[j] = weight > Vectors.CANCELLED && Double.isFinite(weight) ? 1 - weight : 0;
                mapping.pull[j] = 0;
            }
        }
        evaluate(v);
        System.arraycopy(at.residual, 0, shift, 0, shift.length);
    }

    /** Computes H(v), and returns its norm, which is not finite outside the functions' domain. */
    double evaluate(double[] v) {
        mapping.lambda = Math.exp(v[shift.length]);
        at.t = firstT * Math.sqrt(mapping.lambda);
        System.arraycopy(v, 0, at.point, 0, shift.length);
        evaluator.evaluate(at);
        Vectors.addScaled(at.residual, -mapping.lambda, shift, at.residual);
        return Math.sqrt(Vectors.dot(at.residual, at.residual));
    }
}
