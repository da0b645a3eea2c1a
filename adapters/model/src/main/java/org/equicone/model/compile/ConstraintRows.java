package org.equicone.model.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.Point;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;
import org.equicone.model.expr.Expr;
import org.equicone.model.form.AlgebraicModel;
import org.equicone.model.form.Condition;
import org.equicone.model.form.Unknown;
import org.jspecify.annotations.Nullable;

/**
 * The constraints G(x) ∈ K of a variational inequality, and the way from its multipliers back to a model's duals. The
 * first rows are bounds, in the order that {@link VariationalInequality#mcp} gives them.
 */
final class ConstraintRows {
    private final AlgebraicModel model;
    private final BitSet boxed;
    private final int boxRows;
    private final List<RowOrigin> sources = new ArrayList<>();
    private final Cones.Builder cones = Cones.builder();
    private @Nullable CompiledFunction compiled;

    /**
     * The origin of a row sign·(entry − limit).
     *
     * @param entry the position in the condition of this index, or −1 for a bound of the variable of this index
     */
    private record RowOrigin(int index, int entry, double sign, double limit) {}

    /** Begins with the bounds of some variables. */
    ConstraintRows(AlgebraicModel model, BitSet boxed) {
        this.model = model;
        this.boxed = boxed;
        addBounds(boxed);
        boxRows = sources.size();
    }

    void addBounds(BitSet variables) {
        for (int sign = 1; sign >= -1; sign -= 2) {
            for (int j = variables.nextSetBit(0); j >= 0; j = variables.nextSetBit(j + 1)) {
                Unknown variable = model.variables().get(j);
                addSide(j, -1, sign, variable.lower(), variable.upper());
            }
        }
    }

    /** Adds a range, a cone, or the first half of a pair over cones. */
    void add(int index) {
        Condition condition = model.conditions().get(index);
        if (condition.type() == Condition.Type.RANGE) {
            addSide(index, 0, 1, condition.lower(), condition.upper());
            addSide(index, 0, -1, condition.lower(), condition.upper());
            return;
        }
        Cones given = condition.requireCones();
        for (int block = 0; block < given.blocks(); block++) {
            cones.add(given.kind(block), given.size(block), given.exponent(block));
        }
        for (int k = 0; k < given.dimension(); k++) {
            sources.add(new RowOrigin(index, k, 1, 0));
        }
    }

    private void addSide(int index, int entry, int sign, double lower, double upper) {
        double limit = sign > 0 ? lower : upper;
        if (Double.isFinite(limit) && (sign > 0 || lower < upper)) {
            cones.add(lower == upper ? ConeKind.ZERO : ConeKind.NONNEGATIVE, 1);
            sources.add(new RowOrigin(index, entry, sign, limit));
        }
    }

    int size() {
        return sources.size();
    }

    /** The inequality of F over these rows. */
    VariationalInequality inequality(
            VectorFunction f, IntFunction<String> functionNames, double[] parameters, Runnable checkpoint) {
        IntFunction<String> variableNames = j -> model.variables().get(j).name();
        if (size() == boxRows) {
            double[] lower = new double[f.inputs()];
            double[] upper = new double[f.inputs()];
            for (int j = 0; j < lower.length; j++) {
                lower[j] = boxed.get(j) ? model.variables().get(j).lower() : Double.NEGATIVE_INFINITY;
                upper[j] = boxed.get(j) ? model.variables().get(j).upper() : Double.POSITIVE_INFINITY;
            }
            return VariationalInequality.mcp(f, lower, upper).withPairNames(variableNames, functionNames);
        }
        if (compiled == null) {
            List<Expr> rows = new ArrayList<>();
            for (RowOrigin source : sources) {
                Expr entry = source.entry < 0
                        ? Expr.variable(source.index)
                        : model.conditions().get(source.index).entries().get(source.entry);
                rows.add(Expr.times(Expr.number(source.sign), Expr.plus(entry, Expr.number(-source.limit))));
            }
            compiled = new CompiledFunction(f.inputs(), rows, parameters.length, checkpoint);
        }
        IntFunction<String> names = this::name;
        return VariationalInequality.of(f, compiled.bind(parameters, names), cones.build())
                .withNames(variableNames, names)
                .withPairNames(variableNames, functionNames);
    }

    private String name(int row) {
        RowOrigin source = sources.get(row);
        if (source.entry < 0) {
            return (source.sign > 0 ? "lower" : "upper") + " bound of "
                    + model.variables().get(source.index).name();
        }
        Condition condition = model.conditions().get(source.index);
        return condition.name() + (condition.cones() == null ? "" : "[" + source.entry + "]");
    }

    /** The inverse of {@link #read}. */
    Point point(ModelPoint point, int sense) {
        int[] offsets = model.offsets();
        double[] y = new double[sources.size()];
        for (int row = 0; row < y.length; row++) {
            RowOrigin source = sources.get(row);
            double dual = source.entry < 0
                    ? point.reducedCosts()[source.index]
                    : point.duals()[offsets[source.index] + source.entry];
            boolean ofCone =
                    source.entry >= 0 && model.conditions().get(source.index).cones() != null;
            y[row] = ofCone ? dual : sense * source.sign * dual;
        }
        // Two sides share one dual, which belongs to the side that has its sign.
        return Point.of(point.x(), cones.build().dual().project(y));
    }

    /** A point in the model's terms, where F was the gradient of sense times the objective. */
    ModelPoint read(Point point, int sense) {
        int[] offsets = model.offsets();
        double[] duals = new double[offsets[offsets.length - 1]];
        double[] reducedCosts = new double[model.variables().size()];
        double[] y = point.y();
        for (int row = 0; row < y.length; row++) {
            RowOrigin source = sources.get(row);
            if (source.entry < 0) {
                reducedCosts[source.index] += sense * source.sign * y[row];
            } else if (model.conditions().get(source.index).type() == Condition.Type.RANGE) {
                duals[offsets[source.index]] += sense * source.sign * y[row];
            } else if (sense != 0) {
                duals[offsets[source.index] + source.entry] = y[row];
            }
        }
        return new ModelPoint(point.x(), duals, reducedCosts);
    }
}
