package org.equicone.model.solve;

import java.util.List;
import java.util.Optional;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Problem;
import org.equicone.api.Status;
import org.equicone.model.compile.ModelPoint;
import org.equicone.model.conic.ModelDiagnosis;
import org.equicone.model.expr.Tape;
import org.equicone.model.form.AlgebraicModel;
import org.equicone.model.form.Condition;
import org.equicone.model.form.ConePairs;
import org.equicone.model.form.FixedVariables;
import org.equicone.model.form.Squareness;
import org.equicone.model.form.Unknown;
import org.equicone.search.SolveSeries;
import org.jspecify.annotations.Nullable;

/**
 * Solves one model, for any values of its parameters. A model with pairs, or with no objective, must be a square system.
 * One with a constant objective is solved as such if it is square, and any other is a program.
 */
public final class ModelSolver {
    private final AlgebraicModel model;

    private final boolean hasFixed;
    private final boolean square;
    private @Nullable SquareSolver system;
    private @Nullable ProgramSolver program;
    private @Nullable GameSolver game;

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

        square = !hasOperator && !hasObjective && isSquare(model);
    }

    /** Whether a model is refused because it must be square, and is not. */
    public static boolean lacksSquareness(AlgebraicModel model) {
        return model.objective().isConstant() && (model.hasPairs() || model.sense() == 0) && !isSquare(model);
    }

    private static boolean isSquare(AlgebraicModel model) {
        return Squareness.of(ConePairs.apply(model)).holds();
    }

    /** False for a square system, whose duals and reduced costs are zeros that mean nothing. */
    public boolean hasMultipliers() {
        return !square;
    }

    /** Solves from a start, which is moved within the bounds. The series' limits cover the translation too. */
    public ModelResult solve(SolveSeries series, double[] parameters, double[] start) {
        int entries = model.offsets()[model.conditions().size()];
        Optional<ModelDiagnosis> crossed = crossedLimits();
        if (crossed.isPresent()) {
            ModelPoint point = ModelPoint.withoutMultipliers(start, entries);
            return new ModelResult(Status.INFEASIBLE, "", "", 0, 0, false, point, () -> crossed);
        }
        double[] x = new double[model.variables().size()];
        for (int j = 0; j < x.length; j++) {
            x[j] = model.variables().get(j).nearest(start[j]);
        }
        ModelResult result;
        try {
            result = translateAndSolve(series, parameters, x);
        } catch (SolveSeries.Stopped stopped) {
            return ModelResult.stopped(stopped.status(), x, entries, series);
        }
        ModelPoint point = result.point().restricted(x.length, entries);
        if (hasFixed && !square) {
            FixedVariables.restoreReducedCosts(model, parameters, point.x(), point.duals(), point.reducedCosts());
        }
        result = result.at(point);
        return result.status() == Status.EVALUATION_ERROR ? withUndefinedPart(result, parameters, x) : result;
    }

    private ModelResult translateAndSolve(SolveSeries series, double[] parameters, double[] x) {
        series.checkpoint();
        if (square) {
            system = system == null ? new SquareSolver(withoutFixed(), series::checkpoint) : system;
            return system.solve(parameters, x, series);
        }
        if (model.first(Condition.Type.OPERATOR).isPresent()) {
            game = game == null ? new GameSolver(withoutFixed()) : game;
            return game.solve(parameters, x, series);
        }
        program = program == null ? new ProgramSolver(withoutFixed()) : program;
        return program.solve(parameters, x, series);
    }

    private AlgebraicModel withoutFixed() {
        return hasFixed ? FixedVariables.apply(model) : model;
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
        return ModelDiagnosis.conflict(List.of(name + " >= " + lower, name + " <= " + upper), lower > upper);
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
