package org.equicone.scne;

import java.util.List;
import java.util.Objects;
import org.equicone.scne.document.GivenMatrix;
import org.equicone.scne.document.NetworkDocument.InteractionCells;
import org.equicone.scne.document.Section;
import org.equicone.scne.file.ModelWriter;
import org.jspecify.annotations.Nullable;

/**
 * An immutable cost xᵀBy that a firm with the supply flows x bears through a rival's flows y. With an uncertainty M,
 * the firm knows y only to within {y + scale·Mu : ‖u‖ ≤ 1}, and plans for the worst case. Rows and columns follow the
 * order of the other tier, and a missing link counts as zero flow.
 */
public final class Interaction {
    private final String rival;
    private final GivenMatrix matrix;
    private final @Nullable GivenMatrix uncertainty;
    private final @Nullable String scale;

    private Interaction(String rival, GivenMatrix matrix, @Nullable GivenMatrix uncertainty, @Nullable String scale) {
        this.rival = Objects.requireNonNull(rival);
        this.matrix = matrix;
        this.uncertainty = uncertainty;
        this.scale = scale;
    }

    /**
     * {@return an interaction with no uncertainty}
     *
     * @param rival a firm of the same tier, or the firm itself
     * @param matrix the rows of B
     */
    public static Interaction of(String rival, double[][] matrix) {
        return new Interaction(rival, GivenMatrix.of(matrix), null, null);
    }

    /**
     * {@return an interaction of the two firms' totals, with no uncertainty}
     *
     * @param rival a firm of the same tier, or the firm itself
     * @param entry every entry of B
     */
    public static Interaction of(String rival, double entry) {
        return new Interaction(rival, GivenMatrix.of(entry), null, null);
    }

    /**
     * {@return this interaction with an ellipsoid of uncertainty}
     *
     * @param matrix the rows of M, which is symmetric positive definite
     */
    public Interaction withUncertainty(double[][] matrix) {
        return new Interaction(rival, this.matrix, GivenMatrix.of(matrix), scale);
    }

    /**
     * {@return this interaction with a ball of uncertainty}
     *
     * @param radius the positive r of M = rI
     */
    public Interaction withUncertainty(double radius) {
        return new Interaction(rival, matrix, GivenMatrix.of(radius), scale);
    }

    /**
     * {@return this interaction with a factor on its uncertainty}
     *
     * @param scale a finite number that is not negative
     */
    public Interaction withScale(double scale) {
        return withScale(ModelWriter.number(scale));
    }

    /**
     * {@return this interaction with a factor on its uncertainty}
     *
     * @param formula a formula in parameters
     */
    public Interaction withScale(String formula) {
        return new Interaction(rival, matrix, uncertainty, Objects.requireNonNull(formula));
    }

    InteractionCells at(Section list, int row) {
        return new InteractionCells(list, row, List.of(), List.of(rival), matrix, uncertainty, scale);
    }
}
