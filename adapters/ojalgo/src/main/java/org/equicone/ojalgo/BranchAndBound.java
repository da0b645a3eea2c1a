package org.equicone.ojalgo;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Status;
import org.equicone.model.conic.ConicForm;
import org.equicone.model.conic.ConicModel;
import org.equicone.model.conic.ConicSolution;
import org.jspecify.annotations.Nullable;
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
 * incumbent, the pruning and the verdict are kept here: a node that is finished with is reported as infeasible.
 *
 * <p>ojAlgo's workers call this in parallel.
 */
final class BranchAndBound extends ExpressionsBasedModel.Integration<Optimisation.Solver> {
    /** A bound of an integer that is this near to a whole number is that number. */
    private static final double WHOLE = 1e-9;

    /** The number of nodes without a verdict that are split, in the hope that their parts will have one. */
    private static final int BLIND_SPLITS = 200;

    private final ModelReading reading;
    private final ConicForm root;
    private final IntegerPoints points;
    private final org.equicone.api.Solver solver;
    private final TimeAllowance time;
    private double @Nullable [] incumbent;

    private final AtomicInteger blindSplits = new AtomicInteger();

    /** Whether a part of the tree was left without a verdict. */
    private volatile boolean undecided;

    BranchAndBound(ModelReading reading, ConicForm root, org.equicone.api.Solver solver, TimeAllowance time) {
        this.reading = reading;
        this.root = root;
        this.solver = solver;
        this.time = time;
        points = new IntegerPoints(reading);
    }

    /** Runs the search. The state is OPTIMAL or INFEASIBLE only if every node had a checked verdict or was split. */
    Optimisation.Result search() {
        State state = outline().minimise(IntegerSolver.INTEGRATION).getState();
        boolean complete = !undecided && state == State.INFEASIBLE;
        double[] best = incumbent();
        if (best == null) {
            return Optimisation.Result.of(
                    complete ? State.INFEASIBLE : State.FAILED, new double[reading.model.variables()]);
        }
        double[] x = points.validated(best, time.limit(solver)).orElse(best);
        return Optimisation.Result.of(reading.model.objective().value(x), complete ? State.OPTIMAL : State.FEASIBLE, x);
    }

    @Override
    public boolean isCapable(ExpressionsBasedModel node) {
        return true;
    }

    @Override
    public Optimisation.Solver build(ExpressionsBasedModel node) {
        ConicModel relaxation = reading.model.copy();
        for (int j : reading.integers) {
            relaxation.setBounds(j, ModelReading.lower(node.getVariable(j)), ModelReading.upper(node.getVariable(j)));
        }
        return kickStarter -> {
            try {
                time.check();
                boolean suffices = incumbent() != null && time.elapsed().toMillis() > node.options.time_suffice;
                return suffices ? giveUp() : solve(relaxation);
            } catch (TimeAllowance.Expired | InvalidInputException unsolved) {
                return giveUp();
            }
        };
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

    private Optimisation.Result solve(ConicModel relaxation) {
        ConicSolution solution = solution(relaxation);
        Status status = solution.status();
        double[] x = solution.x();
        if (status == Status.INFEASIBLE) {
            return finished();
        } else if (status != Status.SOLVED) {
            boolean mayHelp = status != Status.UNBOUNDED && blindSplits.incrementAndGet() <= BLIND_SPLITS;
            return mayHelp ? split(relaxation, x).orElseGet(this::giveUp) : giveUp();
        }
        double[] rounded = points.rounded(x).orElse(null);
        if (rounded == null) {
            return isDominated(x) ? finished() : branchAt(x);
        }
        // A nearly integral point finishes its node only if the rounded point is feasible, and as good.
        ConicModel fixedModel = points.fixedAt(rounded);
        ConicSolution fixed = fixedModel.hasSameData(relaxation) ? solution : solution(fixedModel);
        if (fixed.status() == Status.SOLVED) {
            offer(fixed.x());
        }
        return isDominated(x) ? finished() : split(relaxation, x).orElseGet(this::giveUp);
    }

    /**
     * Makes the search branch on the integer that is furthest from a whole number, by moving it half way between two of
     * its values. Empty if all integers are fixed.
     */
    private Optional<Optimisation.Result> split(ConicModel relaxation, double[] x) {
        int chosen = -1;
        double furthest = -1;
        double[] point = x.clone();
        for (int j : reading.integers) {
            point[j] = Math.max(relaxation.lower(j), Math.min(relaxation.upper(j), Math.rint(x[j])));
            if (!relaxation.isFixed(j) && Math.abs(x[j] - point[j]) > furthest) {
                chosen = j;
                furthest = Math.abs(x[j] - point[j]);
            }
        }
        if (chosen < 0) {
            return Optional.empty();
        }
        point[chosen] += point[chosen] < relaxation.upper(chosen) ? 0.5 : -0.5;
        return Optional.of(branchAt(point));
    }

    private ConicSolution solution(ConicModel model) {
        ConicForm form = model.hasSameData(reading.model) ? root : ConicForm.of(model, time::check);
        return form.solve(time.limit(solver));
    }

    private Optimisation.Result giveUp() {
        undecided = true;
        return finished();
    }

    private Optimisation.Result finished() {
        return Optimisation.Result.of(State.INFEASIBLE, new double[reading.model.variables() + 1]);
    }

    /** The outline is minimised, and a node's value orders its children in the queue. */
    private Optimisation.Result branchAt(double[] x) {
        return Optimisation.Result.of(cost(x), State.OPTIMAL, Arrays.copyOf(x, x.length + 1));
    }

    private double cost(double[] x) {
        return (reading.model.maximizes() ? -1 : 1) * reading.model.objective().value(x);
    }

    /** Whether the incumbent is as good as the optimum of a relaxation. */
    private boolean isDominated(double[] relaxed) {
        double[] best = incumbent();
        return best != null && points.isAsGood(best, relaxed);
    }

    private synchronized void offer(double[] x) {
        if (incumbent == null || cost(x) < cost(incumbent)) {
            incumbent = x;
        }
    }

    private synchronized double @Nullable [] incumbent() {
        return incumbent;
    }
}
