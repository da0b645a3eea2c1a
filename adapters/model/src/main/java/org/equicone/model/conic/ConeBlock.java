package org.equicone.model.conic;

import java.util.List;
import org.equicone.api.ConeKind;
import org.equicone.model.conic.squares.AffineForm;

/**
 * Affine functions of the model's variables that must lie in one cone.
 *
 * @param exponent that of a power cone, and else NaN
 * @param premises the bounds and one-variable rows without which the cone would not follow from its quadratic row
 */
record ConeBlock(ConeKind kind, double exponent, List<AffineForm> rows, List<Limit> premises) {
    ConeBlock(ConeKind kind, List<AffineForm> rows) {
        this(kind, Double.NaN, rows, List.of());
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
