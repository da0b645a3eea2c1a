package org.equicone.newton.strategy;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * One way to reach a verdict. A strategy is a list of these, and a new fallback is a new entry in that list.
 *
 * @param name what the listener hears with each step; empty for the first run
 * @param applies asked when the stage's turn comes, so it may look at how the earlier ones went
 * @param method runs the stage under its name
 */
record Stage(String name, BooleanSupplier applies, Function<String, Outcome> method) {
    /** Runs the stages that apply, in order, for as long as they stall. */
    static void runInTurn(List<Stage> stages) {
        for (Stage stage : stages) {
            if (stage.applies.getAsBoolean() && stage.method.apply(stage.name) != Outcome.STALLED) {
                return;
            }
        }
    }
}
