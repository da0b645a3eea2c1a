package org.equicone.ojalgo.conic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equicone.ojalgo.conic.Squares.Term;

/**
 * A quadratic function as Σ weight·u·v + rest, on the program's columns, with as much of its linear part as possible
 * moved into the factors.
 *
 * @param moved the size of the constants that completing the squares has moved
 */
record CompletedSquares(List<Term> terms, Affine rest, double moved) {
    /** For each term, w(u + d)(v + e) = wuv + weu + wdv + wde, with d and e chosen to clear the pivots from a. */
    static CompletedSquares of(Quadratic g, List<Term> terms) {
        double[] a = g.a.clone();
        double[] sizes = Arrays.stream(a).map(Math::abs).toArray();
        double c = g.c;
        double moved = 0;
        List<Term> completed = new ArrayList<>();
        for (Term term : terms) {
            double onU = take(term.u(), a, sizes);
            double onV = take(term.v(), a, sizes);
            double d = term.isSquare() ? onU / (2 * term.weight()) : onV / term.weight();
            double e = term.isSquare() ? d : onU / term.weight();
            c -= term.weight() * d * e;
            moved += Math.abs(term.weight() * d * e);
            Affine u = term.u().plus(d).renamed(g.columns);
            completed.add(new Term(
                    term.weight(), u, term.isSquare() ? u : term.v().plus(e).renamed(g.columns)));
        }
        Arrays.setAll(a, j -> Quadratic.rounded(a[j], sizes[j]));
        return new CompletedSquares(completed, Affine.ofNonzeros(g.columns, a, Quadratic.rounded(c, moved)), moved);
    }

    /** Subtracts from a the multiple of a factor that clears its pivot, and returns that multiple. */
    private static double take(Affine factor, double[] a, double[] sizes) {
        int pivot = factor.variables[0];
        double multiple = Quadratic.rounded(a[pivot], sizes[pivot]);
        for (int k = 0; k < factor.variables.length; k++) {
            a[factor.variables[k]] -= multiple * factor.coefficients[k];
            sizes[factor.variables[k]] += Math.abs(multiple * factor.coefficients[k]);
        }
        return multiple;
    }
}
