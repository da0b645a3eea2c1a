package org.equicone.spi;

import java.util.function.Predicate;
import org.equicone.api.ConicProgram;
import org.equicone.api.InvalidInputException;
import org.equicone.api.SparseMatrix;
import org.equicone.api.convexity.ConvexityRule;

/**
 * For providers: the rule by which a quadratic objective counts as convex. The check of a result tests only the optimality
 * conditions, so a provider must refuse any other objective.
 *
 * @since 1.1
 */
public final class ConvexObjective {
    private ConvexObjective() {}

    /**
     * Requires an objective to be convex, or concave for a maximum, up to the rounding of its data.
     *
     * @param program the program
     * @param isPositiveDefinite says whether a symmetric matrix has a Cholesky factor. It is not asked about a linear or a
     *     diagonally dominant objective.
     * @throws InvalidInputException saying how far from convex the objective is
     */
    public static void require(ConicProgram program, Predicate<SparseMatrix> isPositiveDefinite) {
        if (program.p().pattern().entries() > 0) {
            ConvexityRule rule = new ConvexityRule(program.p(), program.maximizes() ? -1 : 1);
            rule.requireOfObjective(
                    diagonal -> isPositiveDefinite.test(rule.unitMatrix(diagonal)), program::variableName);
        }
    }
}
