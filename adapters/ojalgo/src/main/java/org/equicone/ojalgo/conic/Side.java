package org.equicone.ojalgo.conic;

import java.util.ArrayList;
import java.util.List;
import org.equicone.api.Problem;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation.ConstraintType;
import org.ojalgo.optimisation.Variable;

/**
 * One limit of a row or a variable, as g = sign·(value − limit) ≤ 0, or g = 0. Its dual is the λ in ∇f + Σλ∇g = 0, with
 * f the objective to minimise: that is ojAlgo's convention.
 */
record Side(ModelEntity<?> entity, ConstraintType type, double limit) {
    /** The limits of an entity; an equality is one side if it is to be joined, and else two. */
    static List<Side> of(ModelEntity<?> entity, boolean joinEquality) {
        double lower = entity.getLowerLimit(false, Double.NEGATIVE_INFINITY);
        double upper = entity.getUpperLimit(false, Double.POSITIVE_INFINITY);
        if (joinEquality && entity.isEqualityConstraint()) {
            return List.of(new Side(entity, ConstraintType.EQUALITY, upper));
        }
        List<Side> sides = new ArrayList<>(2);
        if (lower > -Problem.NO_BOUND) {
            sides.add(new Side(entity, ConstraintType.LOWER, lower));
        }
        if (upper < Problem.NO_BOUND) {
            sides.add(new Side(entity, ConstraintType.UPPER, upper));
        }
        return sides;
    }

    double sign() {
        return type == ConstraintType.LOWER ? -1 : 1;
    }

    boolean isEquality() {
        return type == ConstraintType.EQUALITY;
    }

    String name() {
        String place = (entity instanceof Variable ? "variable " : "row ") + entity.getName();
        return isEquality() ? place : (sign() < 0 ? "the lower limit of " : "the upper limit of ") + place;
    }
}
