package org.equicone.ojalgo;

import java.util.Arrays;
import java.util.Optional;
import org.equicone.api.InvalidInputException;
import org.equicone.model.conic.ConicForm;
import org.equicone.search.SolveSeries;
import org.equicone.search.tree.BranchAndBound;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerSolver;

/**
 * Solves an integer model by ojAlgo's branch and bound, with Equicone at the nodes.
 *
 * <p>Left to itself, ojAlgo's search can lose the optimum. It takes a node that is not solved, or whose point misses a row
 * in the twelfth digit, for infeasible; and its test of the gap overlooks the nodes that its workers hold. So it is given
 * an outline of the model, with the integers and no rows, from which it grows the tree and picks the next node. The
 * incumbent, the pruning and the verdict are {@link BranchAndBound}'s: a node that is finished with is reported as infeasible.
 *
 * <p>ojAlgo's workers call this in parallel.
 */
final class IntegerSearch extends ExpressionsBasedModel.Integration<Optimisation.Solver> {
    /** A bound of an integer that is this near to a whole number is that number. */
    private static final double WHOLE = 1e-9;

    private final ModelReading reading;
    private final IntegerModel program;
    private final SolveSeries series;
    private final BranchAndBound tree;

    IntegerSearch(ModelReading reading, ConicForm root, SolveSeries series) {
        this.reading = reading;
        this.series = series;
        program = new IntegerModel(reading, root);
        tree = new BranchAndBound(program, series);
    }

    /** Runs the search. The state is OPTIMAL or INFEASIBLE only if every node had a checked verdict or was split. */
    Optimisation.Result search() {
        State state = outline().minimise(IntegerSolver.INTEGRATION).getState();
        boolean complete = tree.isDecided() && state == State.INFEASIBLE;
        double[] best = tree.incumbent().orElse(null);
        if (best == null) {
            return Optimisation.Result.of(
                    complete ? State.INFEASIBLE : State.FAILED, new double[reading.model.variables()]);
        }
        double[] x = program.validated(best, series).orElse(best);
        return Optimisation.Result.of(reading.model.objective().value(x), complete ? State.OPTIMAL : State.FEASIBLE, x);
    }

    @Override
    public boolean isCapable(ExpressionsBasedModel node) {
        return true;
    }

    @Override
    public Optimisation.Solver build(ExpressionsBasedModel node) {
        double[] lower = Arrays.stream(reading.integers)
                .mapToDouble(j -> ModelReading.lower(node.getVariable(j)))
                .toArray();
        double[] upper = Arrays.stream(reading.integers)
                .mapToDouble(j -> ModelReading.upper(node.getVariable(j)))
                .toArray();
        // The outline is minimised, and a node's value orders its children in the queue.
        return kickStarter -> visit(lower, upper, node.options.time_suffice)
                .map(x -> Optimisation.Result.of(program.cost(x), State.OPTIMAL, Arrays.copyOf(x, x.length + 1)))
                .orElseGet(() -> Optimisation.Result.of(State.INFEASIBLE, new double[reading.model.variables() + 1]));
    }

    private Optional<double[]> visit(double[] lower, double[] upper, long sufficientMillis) {
        try {
            series.checkpoint();
            boolean suffices = tree.incumbent().isPresent() && 1e3 * series.seconds() > sufficientMillis;
            return suffices ? tree.giveUp() : tree.visit(lower, upper);
        } catch (SolveSeries.Stopped | InvalidInputException unsolved) {
            return tree.giveUp();
        }
    }

    /** The variables keep their numbers, as the user's integer strategy may refer to them. */
    private ExpressionsBasedModel outline() {
        Optimisation.Environment environment = Optimisation.newEnvironment();
        environment.clearPresolvers();
        environment.addIntegration(this);
        ExpressionsBasedModel outline = environment.newModel(reading.source.options);
        for (int j = 0; j < reading.model.variables(); j++) {
            outline.addVariable(reading.model.variableName(j));
        }
        for (int j : reading.integers) {
            Variable variable = outline.getVariable(j).integer();
            double lower = Math.ceil(reading.model.lower(j) - WHOLE);
            double upper = Math.floor(reading.model.upper(j) + WHOLE);
            variable.lower(Double.isFinite(lower) ? lower : null).upper(Double.isFinite(upper) ? upper : null);
        }
        // A free variable in a quadratic row stops ojAlgo from accepting a fixed or a rounded point without asking.
        Variable idle = outline.addVariable();
        outline.addExpression().set(idle, idle, 1).upper(1);
        return outline;
    }
}
