package org.equicone.model.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.equicone.api.InvalidInputException;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.api.VectorFunction;
import org.equicone.model.expr.Derivatives;
import org.equicone.model.expr.Derivatives.Partial;
import org.equicone.model.expr.Expr;
import org.equicone.model.expr.ExprGraph;
import org.equicone.model.expr.Tape;
import org.jspecify.annotations.Nullable;

/** Expressions with the tapes of their sparse derivatives, which serve for all values of the parameters. */
final class CompiledFunction {
    private final int inputs;
    private final List<Expr> rows;
    private final boolean affine;
    private final Tape values;
    private final MatrixTape jacobian;
    private final @Nullable MatrixTape hessian;

    /** A sparse matrix of expressions. */
    private record MatrixTape(SparsePattern pattern, Tape entries) {
        static MatrixTape of(List<List<Partial>> rows, int columns) {
            int[] starts = new int[columns + 1];
            for (List<Partial> row : rows) {
                for (Partial entry : row) {
                    starts[entry.index() + 1]++;
                }
            }
            for (int j = 0; j < columns; j++) {
                starts[j + 1] += starts[j];
            }
            int[] next = starts.clone();
            int[] rowOf = new int[starts[columns]];
            Expr[] entries = new Expr[rowOf.length];
            for (int i = 0; i < rows.size(); i++) {
                for (Partial entry : rows.get(i)) {
                    rowOf[next[entry.index()]] = i;
                    entries[next[entry.index()]++] = entry.value();
                }
            }
            return new MatrixTape(
                    SparsePattern.ofColumns(rows.size(), starts, rowOf), new Tape(Arrays.asList(entries)));
        }
    }

    CompiledFunction(int inputs, List<Expr> rows, Runnable checkpoint) {
        this(inputs, rows, -1, checkpoint);
    }

    /** With a Hessian too, unless {@code firstWeight} is negative. Its weights are the parameters from that number on. */
    CompiledFunction(int inputs, List<Expr> rows, int firstWeight, Runnable checkpoint) {
        this.inputs = inputs;
        this.rows = rows;
        boolean allAffine = true;
        for (Expr row : rows) {
            allAffine &= row.isAffine();
        }
        affine = allAffine;
        ExprGraph graph = new ExprGraph(rows);
        values = new Tape(graph);
        jacobian = MatrixTape.of(Derivatives.jacobian(graph, checkpoint), inputs);
        hessian = affine || firstWeight < 0 ? null : lowerHessian(firstWeight, checkpoint);
    }

    /** The function for these parameters, with its derivatives. The rows' names serve an error's message. */
    VectorFunction bind(double[] parameters, IntFunction<String> names) {
        if (!affine) {
            VectorFunction f = VectorFunction.of(inputs, rows.size(), (x, out) -> values.evaluate(parameters, x, out))
                    .withJacobian(jacobian.pattern, (x, out) -> jacobian.entries.evaluate(parameters, x, out));
            return hessian == null ? f : withHessian(f, hessian, parameters);
        }
        double[] origin = new double[inputs];
        double[] constant = values.values(parameters, origin);
        double[] entries = jacobian.entries.values(parameters, origin);
        for (int i = 0; i < constant.length; i++) {
            requireFinite(constant[i], names, i);
        }
        for (int k = 0; k < entries.length; k++) {
            requireFinite(entries[k], names, jacobian.pattern.row(k));
        }
        return VectorFunction.affine(SparseMatrix.of(jacobian.pattern, entries), constant);
    }

    private static VectorFunction withHessian(VectorFunction f, MatrixTape hessian, double[] parameters) {
        return f.withHessian(hessian.pattern, (x, weights, out) -> {
            double[] extended = Arrays.copyOf(parameters, parameters.length + weights.length);
            System.arraycopy(weights, 0, extended, parameters.length, weights.length);
            hessian.entries.evaluate(extended, x, out);
        });
    }

    private MatrixTape lowerHessian(int firstWeight, Runnable checkpoint) {
        Expr sum = Expr.ZERO;
        for (int i = 0; i < rows.size(); i++) {
            if (!rows.get(i).isAffine()) {
                sum = Expr.plus(sum, Expr.times(Expr.parameter(firstWeight + i), rows.get(i)));
            }
        }
        List<List<Partial>> lower = new ArrayList<>();
        ExprGraph gradient = new ExprGraph(Derivatives.denseGradient(sum, inputs, checkpoint));
        for (List<Partial> row : Derivatives.jacobian(gradient, checkpoint)) {
            int end = 0;
            while (end < row.size() && row.get(end).index() <= lower.size()) {
                end++;
            }
            lower.add(row.subList(0, end));
        }
        return MatrixTape.of(lower, inputs);
    }

    static void requireFinite(double coefficient, IntFunction<String> names, int row) {
        if (!Double.isFinite(coefficient)) {
            throw new InvalidInputException(names.apply(row) + " has a coefficient or a constant that is " + coefficient
                    + ", but must be finite");
        }
    }
}
