package org.equicone.model.conic;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.equicone.api.Cones;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A program as a modeller states it: named variables with bounds, rows with limits, cones, and an objective. Variables
 * and rows are numbered from 0 as they are added, and a cone counts as a row. A limit whose magnitude is
 * {@link Problem#NO_BOUND} or more is absent. The functions are not copied.
 */
public final class ConicModel {
    private final List<String> variableNames = new ArrayList<>();
    private final DoubleArrayList lower = new DoubleArrayList();
    private final DoubleArrayList upper = new DoubleArrayList();
    final List<Row> rows = new ArrayList<>();
    private QuadraticFunction objective = new QuadraticFunction();
    private boolean maximizes;
    boolean dropsImpliedBounds;
    boolean clampsToBounds;

    /** Either lower ≤ f ≤ upper for one function f, or affine functions that lie in some cones. */
    record Row(
            String name,
            double lower,
            double upper,
            List<QuadraticFunction> functions,
            @Nullable Cones cones) {
        QuadraticFunction function() {
            return functions.get(0);
        }
    }

    /** A model that minimises 0 over no variables. */
    public ConicModel() {}

    /** Adds a variable, and returns its number. One with equal bounds is fixed, and is no column of the program. */
    public int addVariable(String name, double lower, double upper) {
        variableNames.add(name);
        this.lower.add(0);
        this.upper.add(0);
        setBounds(variables() - 1, lower, upper);
        return variables() - 1;
    }

    /** Replaces a variable's bounds. */
    public void setBounds(int variable, double lower, double upper) {
        requireLimits("variable ", variableName(variable), lower, upper);
        this.lower.set(variable, lower > -Problem.NO_BOUND ? lower : Double.NEGATIVE_INFINITY);
        this.upper.set(variable, upper < Problem.NO_BOUND ? upper : Double.POSITIVE_INFINITY);
    }

    /** Adds the row lower ≤ f ≤ upper, and returns its number. */
    public int addRow(String name, double lower, QuadraticFunction f, double upper) {
        requireLimits("row ", name, lower, upper);
        rows.add(new Row(name, lower, upper, List.of(f), null));
        return rows.size() - 1;
    }

    /** Adds the condition that some affine functions lie in a cone, and returns its number among the rows. */
    public int addCone(String name, Cones cones, List<QuadraticFunction> entries) {
        if (entries.size() != cones.dimension()) {
            throw new InvalidInputException(
                    "cone " + name + " has " + entries.size() + " entries, but needs " + cones.dimension());
        }
        rows.add(new Row(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, List.copyOf(entries), cones));
        return rows.size() - 1;
    }

    /** Sets a convex objective to minimise. */
    public void minimize(QuadraticFunction f) {
        objective = f;
        maximizes = false;
    }

    /** Sets a concave objective to maximise. */
    public void maximize(QuadraticFunction f) {
        objective = f;
        maximizes = true;
    }

    /**
     * Leaves those bounds out of the program that follow from a row on two variables. A front end whose own presolve
     * derives such bounds asks for this, so that the row keeps its whole dual.
     */
    public void dropImpliedBounds() {
        dropsImpliedBounds = true;
    }

    /**
     * Has every point moved into the variables' bounds before the rows are checked, for a front end that would move it
     * there afterwards. Otherwise a solution is moved only if it still passes the check.
     */
    public void clampToBounds() {
        clampsToBounds = true;
    }

    /** Whether the variables' bounds alone keep a function without products within two limits, up to rounding. */
    public boolean boundsImply(double lower, QuadraticFunction f, double upper) {
        ReducedQuadratic reduced = new ReducedQuadratic(f, this, "a row");
        VariableRanges ranges = new VariableRanges(this);
        return reduced.isLinear()
                && (lower <= -Problem.NO_BOUND
                        || ranges.implies(reduced.side(-1, lower).linearPart()))
                && (upper >= Problem.NO_BOUND
                        || ranges.implies(reduced.side(1, upper).linearPart()));
    }

    /** A copy with bounds and rows of its own, which shares this model's functions. */
    public ConicModel copy() {
        ConicModel copy = new ConicModel();
        copy.variableNames.addAll(variableNames);
        copy.lower.addAll(lower);
        copy.upper.addAll(upper);
        copy.rows.addAll(rows);
        copy.objective = objective;
        copy.maximizes = maximizes;
        copy.dropsImpliedBounds = dropsImpliedBounds;
        copy.clampsToBounds = clampsToBounds;
        return copy;
    }

    /** Moves the limits of each inequality that has a variable left inwards, by a share of its terms at x. */
    public void tightenRows(double share, double[] x) {
        rows.replaceAll(row -> {
            if (row.cones() != null || row.function().occurrences().allSatisfy(this::isFixed)) {
                return row;
            }
            double margin = Math.min(share * row.function().size(x, 0), (row.upper() - row.lower()) / 4);
            return new Row(row.name(), row.lower() + margin, row.upper() - margin, row.functions(), null);
        });
    }

    /** Whether another model has the same numbers in the same places, so that one's translation serves for both. */
    public boolean hasSameData(ConicModel other) {
        return maximizes == other.maximizes
                && lower.equals(other.lower)
                && upper.equals(other.upper)
                && objective.equals(other.objective)
                && rows.equals(other.rows);
    }

    /** The number of variables. */
    public int variables() {
        return variableNames.size();
    }

    /** A variable's name. */
    public String variableName(int variable) {
        return variableNames.get(variable);
    }

    /** A variable's lower bound, or −∞. */
    public double lower(int variable) {
        return lower.get(variable);
    }

    /** A variable's upper bound, or ∞. */
    public double upper(int variable) {
        return upper.get(variable);
    }

    /** The number of rows and cones. */
    public int rows() {
        return rows.size();
    }

    /** The name of a row or a cone. */
    public String rowName(int row) {
        return rows.get(row).name();
    }

    /** The objective. */
    public QuadraticFunction objective() {
        return objective;
    }

    /** Whether the objective is maximised. */
    public boolean maximizes() {
        return maximizes;
    }

    /** Whether a variable's bounds are equal. */
    public boolean isFixed(int variable) {
        return lower.get(variable) == upper.get(variable);
    }

    private static void requireLimits(String kind, String name, double lower, double upper) {
        if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
            throw new InvalidInputException(kind + name + " cannot lie between " + lower + " and " + upper);
        }
    }
}
