package org.equicone.ojalgo;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.equicone.model.conic.ConicModel;
import org.equicone.model.conic.Limit;
import org.equicone.model.conic.QuadraticFunction;
import org.ojalgo.array.ArrayR256;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** An ojAlgo model as it is at one moment, without its integrality, in the terms that all front ends share. */
final class ModelReading {
    final ExpressionsBasedModel source;
    final ConicModel model = new ConicModel();

    /** The variables that were declared as integers, even if the model has since been relaxed. */
    final int[] integers;

    private final List<Expression> rows = new ArrayList<>();
    private final ArrayR256 origin;

    ModelReading(ExpressionsBasedModel source) {
        this.source = source;
        origin = ArrayR256.make(source.countVariables());
        for (Variable variable : source.getVariables()) {
            model.addVariable(variable.getName(), lower(variable), upper(variable));
        }
        integers = IntStream.range(0, model.variables())
                .filter(j -> source.getVariable(j).isInteger())
                .toArray();
        if (source.getOptimisationSense() == Optimisation.Sense.MAX) {
            model.maximize(function(source.objective()));
        } else {
            model.minimize(function(source.objective()));
        }
        addRows();
        // ojAlgo's presolve derives bounds from rows, and ojAlgo moves the values that it is handed into the bounds.
        model.dropImpliedBounds();
        model.clampToBounds();
    }

    static double lower(ModelEntity<?> entity) {
        return entity.getLowerLimit(false, NEGATIVE_INFINITY);
    }

    static double upper(ModelEntity<?> entity) {
        return entity.getUpperLimit(false, POSITIVE_INFINITY);
    }

    /** The variable or the expression that has a limit. */
    ModelEntity<?> entity(Limit limit) {
        return limit.isBound() ? source.getVariable(limit.index()) : rows.get(limit.index());
    }

    /** A row that the presolve has marked as redundant is left out, so that it takes no share of a bound's dual. */
    private void addRows() {
        Set<Expression> unmarked = Collections.newSetFromMap(new IdentityHashMap<>());
        source.constraints().forEach(unmarked::add);
        for (Expression row : source.getExpressions()) {
            if (row.isConstraint()) {
                QuadraticFunction f = function(row);
                // The mark outlives later changes to the model, so it is not taken on trust.
                if (unmarked.contains(row) || !model.boundsImply(lower(row), f, upper(row))) {
                    model.addRow(row.getName(), lower(row), f, upper(row));
                    rows.add(row);
                }
            }
        }
    }

    private QuadraticFunction function(Expression expression) {
        QuadraticFunction f = new QuadraticFunction();
        for (var entry : expression.getLinearEntrySet()) {
            f.add(entry.getKey().index, entry.getValue().doubleValue());
        }
        for (var entry : expression.getQuadraticEntrySet()) {
            f.add(entry.getKey().row, entry.getKey().column, entry.getValue().doubleValue());
        }
        // An expression shows its constant only when it is evaluated.
        return f.addConstant(expression.evaluate(origin).doubleValue());
    }
}
