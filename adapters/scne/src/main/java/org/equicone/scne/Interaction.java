package org.equicone.scne;

import java.util.Objects;
import org.equicone.scne.document.GivenMatrix;
import org.equicone.scne.file.JsonLines;
import org.equicone.scne.tiers.TierDescription.InteractionEntry;

/**
 * An immutable cost xᵀBy that a firm with the supply flows x bears through a rival's flows y. With an uncertainty M,
 * the firm knows y only to within {y + scale·Mu : ‖u‖ ≤ 1}, and plans for the worst case. Rows and columns follow the
 * order of the other tier, and a missing link counts as zero flow.
 */
public final class Interaction {
    final InteractionEntry entry;

    private Interaction(InteractionEntry entry) {
        this.entry = entry;
    }

    /**
     * {@return an interaction with no uncertainty}
     *
     * @param rival a firm of the same tier, or the firm itself
     * @param matrix the rows of B
     */
    public static Interaction of(String rival, double[][] matrix) {
        return new Interaction(new InteractionEntry(Objects.requireNonNull(rival), GivenMatrix.of(matrix), null, null));
    }

    /**
     * {@return an interaction of the two firms' totals, with no uncertainty}
     *
     * @param rival a firm of the same tier, or the firm itself
     * @param entry every entry of B
     */
    public static Interaction of(String rival, double entry) {
        return new Interaction(new InteractionEntry(Objects.requireNonNull(rival), GivenMatrix.of(entry), null, null));
    }

    /**
     * {@return this interaction with an ellipsoid of uncertainty}
     *
     * @param matrix the rows of M, which is symmetric positive definite
     */
    public Interaction withUncertainty(double[][] matrix) {
        return new Interaction(
                new InteractionEntry(entry.with(), entry.matrix(), GivenMatrix.of(matrix), entry.scale()));
    }

    /**
     * {@return this interaction with a ball of uncertainty}
     *
     * @param radius the positive r of M = rI
     */
    public Interaction withUncertainty(double radius) {
        return new Interaction(
                new InteractionEntry(entry.with(), entry.matrix(), GivenMatrix.of(radius), entry.scale()));
    }

    /**
     * {@return this interaction with a factor on its uncertainty}
     *
     * @param scale a finite number that is not negative
     */
    public Interaction withScale(double scale) {
        return withScale(JsonLines.number(scale));
    }

    /**
     * {@return this interaction with a factor on its uncertainty}
     *
     * @param formula a formula in parameters
     */
    public Interaction withScale(String formula) {
        return new Interaction(new InteractionEntry(
                entry.with(), entry.matrix(), entry.uncertainty(), Objects.requireNonNull(formula)));
    }
}
