package org.equicone.model.conic;

import java.util.List;
import org.equicone.api.ConeKind;
import org.equicone.model.conic.squares.AffineForm;

/**
 * Affine functions of the model's variables that must lie in one cone.
 *
 * @param exponent that of a power cone, and else NaN
 * @param premises the bounds and one-variable rows without which the cone would not follow from its quadratic row
 * @param narrowing how much making up for rounded data has added to the row at its centre; 0 if that is little
 */
record ConeBlock(ConeKind kind, double exponent, List<AffineForm> rows, List<Limit> premises, double narrowing) {
    ConeBlock(ConeKind kind, List<AffineForm> rows) {
        this(kind, Double.NaN, rows, List.of(), 0);
    }

    ConeBlock narrowedBy(double amount) {
        return new ConeBlock(kind, exponent, rows, premises, amount);
    }

    /** Whether this is a second-order cone with a constant head. */
    boolean isBall() {
        return kind == ConeKind.SECOND_ORDER && rows.get(0).isConstant();
    }

    /** The magnitudes of the terms of the cone's own quadratic form at x: t² + ‖z‖², or 2|uv| + ‖z‖². */
    double squares(double[] x) {
        int heads = kind == ConeKind.ROTATED ? 2 : 0;
        double sum =
                heads == 0 ? 0 : 2 * Math.abs(rows.get(0).value(x) * rows.get(1).value(x));
        for (AffineForm row : rows.subList(heads, rows.size())) {
            sum += Math.pow(row.value(x), 2);
        }
        return sum;
    }

    /** The block of g ≤ 0, or of g = 0. */
    static ConeBlock linear(AffineForm g, boolean equation) {
        return new ConeBlock(equation ? ConeKind.ZERO : ConeKind.NONNEGATIVE, List.of(g.times(-1)));
    }

    /** The block of a limit that always holds. */
    static ConeBlock empty() {
        return new ConeBlock(ConeKind.NONNEGATIVE, List.of());
    }
}
