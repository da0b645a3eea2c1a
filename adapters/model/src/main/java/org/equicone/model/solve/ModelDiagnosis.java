package org.equicone.model.solve;

import java.util.List;
import org.equicone.api.explain.Explanation;
import org.equicone.api.wording.ConflictSentence;
import org.equicone.model.conic.ModelConflict;

/**
 * Conditions of an infeasible model that cannot hold together, or variables of an unbounded one that run away.
 *
 * @param rates for each variable that runs away, its entry of the ray; empty for a conflict
 * @param irreducible whether each member has been shown to be needed
 */
public record ModelDiagnosis(List<String> names, List<Double> rates, boolean irreducible) {
    static ModelDiagnosis of(ModelConflict conflict) {
        return new ModelDiagnosis(
                conflict.names(),
                conflict.runaways().stream().map(ModelConflict.Runaway::rate).toList(),
                conflict.irreducible());
    }

    /** That of a variational inequality, which is never unbounded. */
    static ModelDiagnosis of(Explanation conflict) {
        return new ModelDiagnosis(conflict.names(), List.of(), conflict.isIrreducible());
    }

    /** For people: one sentence. */
    public String sentence() {
        return ConflictSentence.of(!rates.isEmpty(), names);
    }
}
