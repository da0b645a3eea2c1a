package org.equicone.model.solve;

import java.util.List;
import java.util.Optional;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Problem;
import org.equicone.api.Status;
import org.equicone.model.expr.Tape;
import org.equicone.model.form.AlgebraicModel;
import org.equicone.model.form.Condition;
import org.equicone.model.form.ConePairs;
import org.equicone.model.form.FixedVariables;
import org.equicone.model.form.Lifting;
import org.equicone.model.form.Squareness;
import org.equicone.model.form.Unknown;
import org.jspecify.annotations.Nullable;

/**
 * Solves one model, for any values of its parameters. A model with pairs, or with no objective, must be a square system.
 * One with a constant objective is solved as such if it is square, and any other is a program.
 */
public final class ModelSolver {
    private final AlgebraicModel model;
    private final AlgebraicModel withoutFixed;
    private final boolean hasFixed;
    private final boolean square;
    private @Nullable SquareSystem system;
    private @Nullable ProgramSolver program;

    /**
     * Takes a model, and leaves its differentiation to the first solve.
     *
     * @throws InvalidInputException if the model is of no kind that can be solved
     */
    public ModelSolver(AlgebraicModel model) {
        this.model = model;
        boolean hasOperator = model.first(Condition.Type.OPERATOR).isPresent();
        boolean hasObjective = !model.objective().isConstant();
        if (hasOperator && (hasObjective || model.hasPairs())) {
            throw new InvalidInputException("a model with a variational inequality can have neither an objective nor"
                    + " complementarity pairs");
        } else if (hasObjective && model.hasPairs()) {
            Condition pair = model.first(Condition.Type.PAIR)
                    .or(() -> model.first(Condition.Type.CONE_PAIR))
                    .orElseThrow();
            throw new InvalidInputException("an objective over complementarity constraints (an MPEC) is not supported:"
                    + " the model has an objective, and the pair " + pair.name());
        } else if (lacksSquareness(model)) {
            throw new InvalidInputException(Squareness.of(model).complaint());
        }
        hasFixed = FixedVariables.matterIn(model);
        withoutFixed = hasFixed ? FixedVariables.apply(model) : model;
        square = !hasOperator && !hasObjective && isSquare(model);
    }

    /** Whether a model is refused because it must be square, and is not. */
    public static boolean lacksSquareness(AlgebraicModel model) {
        return model.objective().isConstant() && (model.hasPairs() || model.sense() == 0) && !isSquare(model);
    }

    private static boolean isSquare(AlgebraicModel model) {
        return Squareness.of(ConePairs.apply(model)).holds();
    }

    /** Solves from a start, which is moved within the bounds. */
    public ModelResult solve(Sessions sessions, double[] parameters, double[] start) {
        int n = model.variables().size();
        int entries = model.offsets()[model.conditions().size()];
        Optional<ModelDiagnosis> crossed = crossedLimits();
        if (crossed.isPresent()) {
            ModelResult infeasible = new ModelResult(Status.INFEASIBLE, "", start, entries);
            infeasible.search = () -> crossed;
            infeasible.hasMultipliers = !square;
            return infeasible;
        }
        double[] x = new double[n];
        for (int j = 0; j < n; j++) {
            x[j] = model.variables().get(j).nearest(start[j]);
        }
        Attempts attempts = new Attempts(sessions);
        ModelResult result;
        if (square) {
            system = system == null ? new SquareSystem(Lifting.apply(ConePairs.apply(withoutFixed), false)) : system;
            result = system.solve(parameters, x, attempts);
        } else {
            program = program == null ? new ProgramSolver(withoutFixed) : program;
            result = program.solve(parameters, x, attempts);
        }
        result.restrict(n, entries);
        result.hasMultipliers = !square;
        result.iterations += attempts.steps();
        if (hasFixed && !square) {
            FixedVariables.restoreReducedCosts(model, parameters, result.x, result.duals, result.reducedCosts);
        }
        return result.status() == Status.EVALUATION_ERROR ? withUndefinedPart(result, parameters, x) : result;
    }

    private Optional<ModelDiagnosis> crossedLimits() {
        for (Unknown variable : model.variables()) {
            if (isEmpty(variable.lower(), variable.upper())) {
                return Optional.of(emptyRange(variable.name(), variable.lower(), variable.upper()));
            }
        }
        for (Condition row : model.conditions()) {
            if (isEmpty(row.lower(), row.upper())) {
                return Optional.of(emptyRange(row.name(), row.lower(), row.upper()));
            }
        }
        return Optional.empty();
    }

    private static boolean isEmpty(double lower, double upper) {
        return lower > upper || lower >= Problem.NO_BOUND || upper <= -Problem.NO_BOUND;
    }

    private static ModelDiagnosis emptyRange(String name, double lower, double upper) {
        return new ModelDiagnosis(List.of(name + " >= " + lower, name + " <= " + upper), List.of(), lower > upper);
    }

    private ModelResult withUndefinedPart(ModelResult result, double[] parameters, double[] x) {
        double[] values = new Tape(model.expressions()).values(parameters, x);
        for (int k = 0; k < values.length; k++) {
            if (!Double.isFinite(values[k])) {
                return result.failed(
                        result.status(),
                        "At the start, " + model.nameOfExpression(k) + " is " + values[k]
                                + ". Give a start at which all expressions and their derivatives are finite.");
            }
        }
        return result;
    }
}
