package org.equicone.ojalgo.conic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Variable;

/** The model's variables: each is fixed at a value, or is a column of the program. */
final class Columns {
    private final List<Variable> variables;
    private final int[] variableOf;
    private final int[] columnOf;
    private final double[] values;

    Columns(List<Variable> variables) {
        this.variables = List.copyOf(variables);
        variableOf = IntStream.range(0, variables.size())
                .filter(j -> !variables.get(j).isEqualityConstraint())
                .toArray();
        columnOf = new int[variables.size()];
        Arrays.fill(columnOf, -1);
        for (int column = 0; column < variableOf.length; column++) {
            columnOf[variableOf[column]] = column;
        }
        values = new double[variables.size()];
        Arrays.setAll(values, j -> columnOf[j] < 0 ? variables.get(j).getLowerLimit(false, 0.0) : 0);
    }

    int count() {
        return variableOf.length;
    }

    boolean isFixed(int variable) {
        return columnOf[variable] < 0;
    }

    /** The value of a fixed variable. */
    double value(int variable) {
        return values[variable];
    }

    /** The column of a variable that is not fixed. */
    int of(int variable) {
        return columnOf[variable];
    }

    Variable variable(int column) {
        return variables.get(variableOf[column]);
    }

    /** The nearest values of the columns that are within their bounds. */
    double[] clamp(double[] x) {
        double[] clamped = new double[x.length];
        for (int column = 0; column < x.length; column++) {
            Variable variable = variable(column);
            clamped[column] = Math.max(
                    variable.getLowerLimit(false, -Double.MAX_VALUE),
                    Math.min(variable.getUpperLimit(false, Double.MAX_VALUE), x[column]));
        }
        return clamped;
    }

    /** The values of all the model's variables, from those of the columns. */
    double[] expand(double[] x) {
        double[] all = values.clone();
        for (int column = 0; column < x.length; column++) {
            all[variableOf[column]] = x[column];
        }
        return all;
    }
}
