package org.equicone.testkit;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.equicone.api.VectorFunction;

/** One test of a provider. */
record Case(String name, Consumer<Trial> body) {
    /** A case as given, and again with the function's values alone. */
    static List<Case> withAndWithoutJacobian(String name, VectorFunction f, BiConsumer<Trial, VectorFunction> body) {
        return List.of(
                new Case(name, trial -> body.accept(trial, f)),
                new Case(name + ", without a Jacobian", trial -> body.accept(trial, Functions.valuesOf(f))));
    }
}
