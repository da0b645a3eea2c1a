package org.equicone.cbf;

import java.util.Optional;
import org.equicone.api.ConeKind;
import org.equicone.api.InvalidInputException;

/** The cones of CBF that are supported. */
enum CbfCone {
    FREE("F", ConeKind.FREE, 0, 1),
    NONNEGATIVE("L+", ConeKind.NONNEGATIVE, 0, 1),
    NONPOSITIVE("L-", ConeKind.NONNEGATIVE, 0, 1),
    ZERO("L=", ConeKind.ZERO, 0, 1),
    QUADRATIC("Q", ConeKind.SECOND_ORDER, 1, 1),
    ROTATED("QR", ConeKind.ROTATED, 2, 1),
    EXPONENTIAL("EXP", ConeKind.EXPONENTIAL, 3, 2),
    DUAL_EXPONENTIAL("EXP*", ConeKind.DUAL_EXPONENTIAL, 3, 2),
    POWER("POW", ConeKind.POWER, 1, 3),
    DUAL_POWER("POW*", ConeKind.DUAL_POWER, 1, 3);

    final String spelling;

    /** The cone in which a vector lies once it is multiplied by {@link #sign()}. */
    @SuppressWarnings("ImmutableEnumChecker") // ConeKind is immutable, but carries no annotation.
    final ConeKind kind;

    final int leastSize;

    /** The first version of the format that has this cone. */
    final int version;

    CbfCone(String spelling, ConeKind kind, int leastSize, int version) {
        this.spelling = spelling;
        this.kind = kind;
        this.leastSize = leastSize;
        this.version = version;
    }

    static Optional<CbfCone> named(String spelling) {
        for (CbfCone cone : values()) {
            if (cone.spelling.equals(spelling)) {
                return Optional.of(cone);
            }
        }
        return Optional.empty();
    }

    static CbfCone of(ConeKind kind) {
        for (CbfCone cone : values()) {
            if (cone.kind == kind) {
                return cone;
            }
        }
        throw new InvalidInputException("a " + kind + " cone cannot be written as CBF");
    }

    int sign() {
        return this == NONPOSITIVE ? -1 : 1;
    }

    boolean hasFixedSize() {
        return this == EXPONENTIAL || this == DUAL_EXPONENTIAL;
    }

    boolean hasWeights() {
        return this == POWER || this == DUAL_POWER;
    }

    /** The keyword of the table that holds this cone's weights. */
    String tableKeyword() {
        return spelling + "CONES";
    }
}
