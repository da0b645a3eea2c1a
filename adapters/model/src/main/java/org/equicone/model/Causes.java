package org.equicone.model;

import java.util.List;
import org.equicone.model.conic.ModelDiagnosis;

/**
 * Why a {@link Model} has no solution: a few conditions that cannot hold together if it is infeasible, or a few variables
 * that run away if it is unbounded. A model may have other such sets too.
 *
 * @since 1.1
 */
public final class Causes {
    private final ModelDiagnosis diagnosis;

    Causes(ModelDiagnosis diagnosis) {
        this.diagnosis = diagnosis;
    }

    /** {@return the conditions or the variables, in the model's names} */
    public List<String> names() {
        return diagnosis.names();
    }

    /**
     * {@return whether the set has been shown to need each of its members} Without any one, the other conditions hold
     * together to the solver's tolerance, or the other variables cannot run away alone.
     */
    public boolean isIrreducible() {
        return diagnosis.irreducible();
    }

    @Override
    public String toString() {
        return diagnosis.sentence();
    }
}
