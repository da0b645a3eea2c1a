package org.equicone.model.conic.squares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equicone.model.conic.squares.LagrangeReduction.Term;

/**
 * A quadratic function as Σ weight·u·v + rest, with as much of its linear part as possible
 * moved into the factors.
 *
 * @param moved the size of the constants that completing the squares has moved
 */
public record CompletedSquares(List<Term> terms, AffineForm rest, double moved) {
    /**
     * Completes the squares of terms + linearᵀx + constant. For each term, w(u + d)(v + e) = wuv + weu + wdv + wde, with d and e chosen to clear the pivots from the linear part.
     */
    public static CompletedSquares of(List<Term> terms, double[] linear, double constant) {
        double[] a = linear.clone();
        double[] sizes = Arrays.stream(a).map(Math::abs).toArray();
        double c = constant;
        double moved = 0;
        List<Term> completed = new ArrayList<>();
        for (Term term : terms) {
            double onU = take(term.u(), a, sizes);
            double onV = take(term.v(), a, sizes);
            double d = term.isSquare() ? onU / (2 * term.weight()) : onV / term.weight();
            double e = term.isSquare() ? d : onU / term.weight();
            c -= term.weight() * d * e;
            moved += Math.abs(term.weight() * d * e);
            AffineForm u = term.u().plus(d);
            completed.add(
                    new Term(term.weight(), u, term.isSquare() ? u : term.v().plus(e)));
        }
        Arrays.setAll(a, j -> Rounding.cleared(a[j], sizes[j]));
        return new CompletedSquares(
                completed,
                AffineForm.ofNonzeros(IntStream.range(0, a.length).toArray(), a, Rounding.cleared(c, moved)),
                moved);
    }

    /** The point, in so many variables, at which every factor and the linear part of the rest vanish. */
    public double[] centre(int variables) {
        double[] x = new double[variables];
        for (int k = terms.size() - 1; k >= 0; k--) {
            for (AffineForm factor : List.of(terms.get(k).u(), terms.get(k).v())) {
                x[factor.variables[0]] -= factor.value(x);
            }
        }
        return x;
    }

    /** Subtracts from a the multiple of a factor that clears its pivot, and returns that multiple. */
    private static double take(AffineForm factor, double[] a, double[] sizes) {
        int pivot = factor.variables[0];
        double multiple = Rounding.cleared(a[pivot], sizes[pivot]);
        for (int k = 0; k < factor.variables.length; k++) {
            a[factor.variables[k]] -= multiple * factor.coefficients[k];
            sizes[factor.variables[k]] += Math.abs(multiple * factor.coefficients[k]);
        }
        return multiple;
    }
}
