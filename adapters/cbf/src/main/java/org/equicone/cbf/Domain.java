package org.equicone.cbf;

import java.util.Optional;
import org.equicone.api.ConeKind;
import org.equicone.api.InvalidInputException;

/** The cones of CBF that are supported. */
enum Domain {
    FREE("F", 0),
    NONNEGATIVE("L+", 0),
    NONPOSITIVE("L-", 0),
    ZERO("L=", 0),
    QUADRATIC("Q", 1),
    ROTATED("QR", 2);

    final String spelling;
    final int leastSize;

    Domain(String spelling, int leastSize) {
        this.spelling = spelling;
        this.leastSize = leastSize;
    }

    static Optional<Domain> named(String spelling) {
        for (Domain domain : values()) {
            if (domain.spelling.equals(spelling)) {
                return Optional.of(domain);
            }
        }
        return Optional.empty();
    }

    static Domain of(ConeKind kind) {
        for (Domain domain : values()) {
            if (domain.kind() == kind) {
                return domain;
            }
        }
        throw new InvalidInputException("a " + kind + " cone cannot be written as CBF");
    }

    /** The cone in which a vector of this domain lies once it is multiplied by {@link #sign()}. */
    ConeKind kind() {
        return switch (this) {
            case FREE -> ConeKind.FREE;
            case NONNEGATIVE, NONPOSITIVE -> ConeKind.NONNEGATIVE;
            case ZERO -> ConeKind.ZERO;
            case QUADRATIC -> ConeKind.SECOND_ORDER;
            case ROTATED -> ConeKind.ROTATED;
        };
    }

    int sign() {
        return this == NONPOSITIVE ? -1 : 1;
    }
}
