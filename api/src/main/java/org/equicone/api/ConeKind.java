package org.equicone.api;

import java.util.List;
import org.equicone.api.cone.ConeGeometry;
import org.equicone.api.cone.ExponentialCone;
import org.equicone.api.cone.LinearCone;
import org.equicone.api.cone.PowerCone;
import org.equicone.api.cone.RotatedCone;
import org.equicone.api.cone.SecondOrderCone;

/** A kind of cone. Later releases may add kinds, so this is not an enum; compare the constants with {@code ==}. */
public final class ConeKind {
    /** All vectors: no condition. Its dual is {@link #ZERO}. */
    public static final ConeKind FREE = new ConeKind(LinearCone.FREE);

    /** The zero vector alone: equations. Its dual is {@link #FREE}. */
    public static final ConeKind ZERO = new ConeKind(LinearCone.ZERO);

    /** Vectors with no negative entry. */
    public static final ConeKind NONNEGATIVE = new ConeKind(LinearCone.NONNEGATIVE);

    /** Vectors (t, z) with t ≥ ‖z‖. */
    public static final ConeKind SECOND_ORDER = new ConeKind(new SecondOrderCone());

    /** Vectors (u, v, z) with 2uv ≥ ‖z‖² and u, v ≥ 0. */
    public static final ConeKind ROTATED = new ConeKind(new RotatedCone());

    /**
     * Triples (u, v, w) with u ≥ v·exp(w/v) and v &gt; 0, and their limits (u, 0, w) with u ≥ 0 and w ≤ 0.
     *
     * @since 1.1
     */
    public static final ConeKind EXPONENTIAL = new ConeKind(new ExponentialCone(false));

    /**
     * The dual of {@link #EXPONENTIAL}: triples (u, v, w) for which (e·u, −w, −v) lies in that cone.
     *
     * @since 1.1
     */
    public static final ConeKind DUAL_EXPONENTIAL = new ConeKind(new ExponentialCone(true));

    /**
     * Triples (u, v, w) with u^α v^(1−α) ≥ |w| and u, v ≥ 0. Each block has its own {@link Cones#exponent} α.
     *
     * @since 1.1
     */
    public static final ConeKind POWER = new ConeKind(new PowerCone(false, 0.5));

    /**
     * The dual of {@link #POWER}: triples (u, v, w) for which (u/α, v/(1 − α), w) lies in that cone.
     *
     * @since 1.1
     */
    public static final ConeKind DUAL_POWER = new ConeKind(new PowerCone(true, 0.5));

    private static final List<ConeKind> ALL =
            List.of(FREE, ZERO, NONNEGATIVE, SECOND_ORDER, ROTATED, EXPONENTIAL, DUAL_EXPONENTIAL, POWER, DUAL_POWER);

    /** For a family of cones, any member. */
    final ConeGeometry geometry;

    private ConeKind(ConeGeometry geometry) {
        this.geometry = geometry;
    }

    /** Refuses a size or an exponent that no block of this kind can have. */
    void requireValid(int size, double exponent) {
        int least = geometry.leastSize();
        if (geometry.hasFixedSize() && size != least) {
            Require.size("the size of each " + this + " cone", size, least);
        } else if (size < least) {
            Require.atLeast("the size of a " + this + " cone", size, least);
        }
        if (geometry.hasExponent() ? !(exponent > 0 && exponent < 1) : !Double.isNaN(exponent)) {
            throw new InvalidInputException("the exponent of this " + this + " cone is "
                    + (Double.isNaN(exponent) ? "missing" : "" + exponent) + ", but "
                    + (geometry.hasExponent() ? "must lie strictly between 0 and 1" : "only power cones have one"));
        }
    }

    ConeKind dual() {
        String label = geometry.dual().label();
        for (ConeKind kind : ALL) {
            if (kind.geometry.label().equals(label)) {
                return kind;
            }
        }
        throw new IllegalStateException("the " + label + " cone is not listed in ConeKind");
    }

    @Override
    public String toString() {
        return geometry.label();
    }
}
