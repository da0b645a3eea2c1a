package org.equicone.api;

/** A kind of cone. Later releases may add kinds, so this is not an enum; compare the constants with {@code ==}. */
public final class ConeKind {
    /** All vectors: no condition. Its dual is {@link #ZERO}. */
    public static final ConeKind FREE = new ConeKind("free");

    /** The zero vector alone: equations. Its dual is {@link #FREE}. */
    public static final ConeKind ZERO = new ConeKind("zero");

    /** Vectors with no negative entry. */
    public static final ConeKind NONNEGATIVE = new ConeKind("nonnegative");

    /** Vectors (t, z) with t ≥ ‖z‖. */
    public static final ConeKind SECOND_ORDER = new ConeKind("second-order");

    /** Vectors (u, v, z) with 2uv ≥ ‖z‖² and u, v ≥ 0. */
    public static final ConeKind ROTATED = new ConeKind("rotated");

    private final String name;

    private ConeKind(String name) {
        this.name = name;
    }

    /** Whether the cone constrains each entry by itself. */
    boolean isEntrywise() {
        return this != SECOND_ORDER && this != ROTATED;
    }

    ConeKind dual() {
        if (this == FREE) {
            return ZERO;
        }
        return this == ZERO ? FREE : this;
    }

    @Override
    public String toString() {
        return name;
    }
}
