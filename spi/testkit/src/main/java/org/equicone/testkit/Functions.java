package org.equicone.testkit;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.equicone.api.SparseMatrix;
import org.equicone.api.VectorFunction;

/** Short ways to write the functions of small problems. */
final class Functions {
    private Functions() {}

    static VectorFunction dense(
            int inputs, int outputs, UnaryOperator<double[]> values, Function<double[], double[][]> jacobian) {
        return VectorFunction.of(inputs, outputs, (x, out) -> System.arraycopy(values.apply(x), 0, out, 0, outputs))
                .withJacobian((x, out) -> {
                    double[][] rows = jacobian.apply(x);
                    for (int i = 0; i < outputs; i++) {
                        System.arraycopy(rows[i], 0, out[i], 0, inputs);
                    }
                });
    }

    static VectorFunction scalar(DoubleUnaryOperator value, DoubleUnaryOperator slope) {
        return VectorFunction.of(1, 1, (x, out) -> out[0] = value.applyAsDouble(x[0]))
                .withJacobian((x, out) -> out[0][0] = slope.applyAsDouble(x[0]));
    }

    static VectorFunction affine(double[][] matrix, double... constant) {
        return VectorFunction.affine(SparseMatrix.of(matrix), constant);
    }

    /** The same function, with nothing known of its derivatives. */
    static VectorFunction valuesOf(VectorFunction f) {
        return VectorFunction.of(f.inputs(), f.outputs(), (x, out) -> f.evaluate(0, x, out));
    }

    static double[][] rows(double[]... rows) {
        return rows;
    }

    static SparseMatrix matrix(double[]... rows) {
        return SparseMatrix.of(rows);
    }
}
