package org.equicone.ojalgo;

import java.util.List;
import java.util.stream.Stream;
import org.equicone.model.conic.ModelDiagnosis;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;

/**
 * Why a model is infeasible or unbounded: a few rows and bounds that conflict, or a few variables that run away.
 *
 * @since 1.1
 */
public final class Diagnosis {
    private final ModelDiagnosis conflict;
    private final List<ModelEntity<?>> entities;

    Diagnosis(ModelReading reading, ModelDiagnosis conflict) {
        this.conflict = conflict;
        entities = Stream.<ModelEntity<?>>concat(
                        conflict.limits().stream().map(reading::entity),
                        conflict.runaways().stream().map(runaway -> reading.source.getVariable(runaway.variable())))
                .toList();
    }

    /** {@return {@code INFEASIBLE} or {@code UNBOUNDED}} */
    public Optimisation.State state() {
        return conflict.runaways().isEmpty() ? Optimisation.State.INFEASIBLE : Optimisation.State.UNBOUNDED;
    }

    /** {@return each limit in words, such as {@code row demand >= 40}, or the name of each variable that runs away} */
    public List<String> names() {
        return conflict.names();
    }

    /** {@return the expression or the variable behind each of the {@link #names()}} */
    public List<ModelEntity<?>> entities() {
        return entities;
    }

    /** {@return whether the set has been shown to need each of its members} */
    public boolean isIrreducible() {
        return conflict.irreducible();
    }

    @Override
    public String toString() {
        return state() + ": " + String.join("; ", names());
    }
}
