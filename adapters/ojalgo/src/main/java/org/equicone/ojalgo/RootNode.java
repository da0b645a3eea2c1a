package org.equicone.ojalgo;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.integer.IntegerSolver;

/**
 * Answers the root of a search that the user started with ojAlgo's {@link IntegerSolver} by the integer optimum, which
 * ends that search. Left to itself, it would take a node without a verdict for infeasible, and lose the optimum.
 */
final class RootNode implements Optimisation.Solver {
    private final ExpressionsBasedModel node;
    private final Supplier<Optimisation.Result> search;
    private Optimisation.@Nullable Result result;

    RootNode(ExpressionsBasedModel node, Supplier<Optimisation.Result> search) {
        this.node = node;
        this.search = search;
    }

    /** A node looks just like a model that its user has relaxed, so only the caller tells them apart. */
    static boolean isAskedFor(ExpressionsBasedModel model) {
        return model.isAnyVariableDeclaredInteger()
                && StackWalker.getInstance()
                        .walk(frames ->
                                frames.anyMatch(frame -> frame.getClassName().equals(IntegerSolver.class.getName())));
    }

    /** ojAlgo asks twice. Of the states short of a verdict, FAILED alone does not end in its claiming infeasibility. */
    @Override
    public Optimisation.Result solve(Optimisation.Result kickStarter) {
        if (result == null) {
            Optimisation.Result found = search.get();
            boolean stands =
                    found.getState() == State.INFEASIBLE || (found.getState().isOptimal() && node.validate(found));
            result = stands ? found : found.withState(State.FAILED);
        }
        return result;
    }
}
