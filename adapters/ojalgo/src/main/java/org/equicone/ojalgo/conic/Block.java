package org.equicone.ojalgo.conic;

import java.util.List;
import org.equicone.api.ConeKind;

/** Affine functions that must lie in one cone. */
record Block(ConeKind kind, List<Affine> rows) {
    /** The block of g ≤ 0, or of g = 0. */
    static Block linear(Affine g, boolean equality) {
        return new Block(equality ? ConeKind.ZERO : ConeKind.NONNEGATIVE, List.of(g.times(-1)));
    }
}
