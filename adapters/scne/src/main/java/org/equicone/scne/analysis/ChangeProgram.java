package org.equicone.scne.analysis;

import java.util.Arrays;
import java.util.BitSet;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.SparseMatrix;
import org.equicone.api.Status;
import org.equicone.search.Stage;
import org.jspecify.annotations.Nullable;

/** Collects a program that minimises cᵀd where some rows of Ad + b are zero, and the others nonnegative. */
final class ChangeProgram {
    /** What a unit of slack earns, against the square of the change that it needs. */
    private static final double REWARD = 1e3;

    private final DoubleArrayList costs = new DoubleArrayList();
    private final DoubleArrayList constants = new DoubleArrayList();
    private final BitSet equations = new BitSet();
    private final IntArrayList rows = new IntArrayList();
    private final IntArrayList columns = new IntArrayList();
    private final DoubleArrayList values = new DoubleArrayList();

    int addVariable(double cost) {
        costs.add(cost);
        return costs.size() - 1;
    }

    int addRow(boolean isEquation, double constant) {
        equations.set(constants.size(), isEquation);
        constants.add(constant);
        return constants.size() - 1;
    }

    void add(int row, int variable, double value) {
        rows.add(row);
        columns.add(variable);
        values.add(value);
    }

    int variables() {
        return costs.size();
    }

    int entries() {
        return values.size();
    }

    /**
     * Turns the cone Ad ≥ 0 into the subspace that it spans, and says whether that worked. An inequality that some d
     * leaves slack is dropped, and any other is an equation. One program gives a slack of up to 1 to all that it can.
     */
    boolean span(Stage stage) {
        if (equations.cardinality() == constants.size()) {
            return true;
        }
        ChangeProgram widest = new ChangeProgram();
        widest.costs.addAll(new double[variables()]);
        widest.constants.addAll(constants);
        widest.equations.or(equations);
        double[] largest = largestInRows();
        for (int k = 0; k < values.size(); k++) {
            widest.add(rows.get(k), columns.get(k), values.get(k) / largest[rows.get(k)]);
        }
        int[] slacks = new int[constants.size()];
        for (int row = equations.nextClearBit(0); row < slacks.length; row = equations.nextClearBit(row + 1)) {
            slacks[row] = widest.addVariable(-REWARD);
            widest.add(row, slacks[row], -1);
            widest.add(widest.addRow(false, 0), slacks[row], 1);
            widest.add(widest.addRow(false, 1), slacks[row], -1);
        }
        double[] found = widest.solve(stage, true);
        for (int row = 0; found != null && row < slacks.length; row++) {
            boolean isSlack = !equations.get(row) && found[slacks[row]] > 1 / REWARD;
            equations.set(row, !isSlack);
            constants.set(row, isSlack ? Double.POSITIVE_INFINITY : 0);
        }
        return found != null;
    }

    /** The minimiser, with ½‖d‖² added if asked; null if none was found. Each row counts in its largest entry. */
    double @Nullable [] solve(Stage stage, boolean withSquares) {
        double[] largest = largestInRows();
        int[] positions = new int[largest.length];
        double[] constant = new double[largest.length];
        int equationCount = equations.cardinality();
        for (int row = 0, equation = 0, inequality = equationCount; row < largest.length; row++) {
            positions[row] = equations.get(row) ? equation++ : inequality++;
            constant[positions[row]] = Math.min(Problem.NO_BOUND, constants.get(row) / largest[row]);
        }
        SparseMatrix.Builder matrix = SparseMatrix.builder(largest.length, variables());
        for (int k = 0; k < values.size(); k++) {
            matrix.add(positions[rows.get(k)], columns.get(k), values.get(k) / largest[rows.get(k)]);
        }
        Cones cones = Cones.builder()
                .add(ConeKind.ZERO, equationCount)
                .add(ConeKind.NONNEGATIVE, largest.length - equationCount)
                .build();
        ConicProgram program = ConicProgram.minimize(costs.toArray(), matrix.build(), constant, cones);
        Result result = stage.solve(withSquares ? program.withQuadratic(SparseMatrix.identity(variables())) : program);
        return result.isSolved() || result.status() == Status.ALMOST_SOLVED ? result.x() : null;
    }

    private double[] largestInRows() {
        double[] largest = new double[constants.size()];
        Arrays.fill(largest, Double.MIN_NORMAL);
        for (int k = 0; k < values.size(); k++) {
            largest[rows.get(k)] = Math.max(largest[rows.get(k)], Math.abs(values.get(k)));
        }
        return largest;
    }
}
