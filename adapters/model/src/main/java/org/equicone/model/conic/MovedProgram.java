package org.equicone.model.conic;

import java.util.Arrays;
import org.equicone.api.ConicProgram;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.api.cone.CompensatedSum;

/**
 * A conic program in ξ = x − origin. The solver measures errors against the size of its data, so it overlooks a unit disc
 * in map coordinates until the origin has been moved there.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record MovedProgram(ConicProgram program, double[] origin) {
    /** The program as it is. */
    static MovedProgram unmoved(ConicProgram program) {
        return new MovedProgram(program, new double[program.variables()]);
    }

    /**
     * The program around a point near x.
     *
     * @param length the size of the detail that matters. The origin is rounded to about this, so that the new constants
     *     are of this size and not the errors of x.
     */
    static MovedProgram around(ConicProgram source, double[] x, double length) {
        double grid = Math.scalb(1.0, Math.getExponent(length));
        double[] origin = new double[x.length];
        // An entry so large that the detail is lost in its rounding has run away, and is no guide.
        Arrays.setAll(origin, j -> Math.ulp(x[j]) < grid ? Math.rint(x[j] / grid) * grid : 0);
        double[] b = affine(source.a(), origin, source.b());
        double[] c = affine(source.p(), origin, source.c());
        ConicProgram linear = source.maximizes()
                ? ConicProgram.maximize(c, source.a(), b, source.cones())
                : ConicProgram.minimize(c, source.a(), b, source.cones());
        return new MovedProgram(
                linear.withQuadratic(source.p())
                        .withConstant(source.objective(origin))
                        .withNames(source::variableName, source::conditionName),
                origin);
    }

    /** Mx + q, whose terms cancel. */
    private static double[] affine(SparseMatrix m, double[] x, double[] q) {
        CompensatedSum[] sums = new CompensatedSum[q.length];
        for (int i = 0; i < q.length; i++) {
            sums[i] = new CompensatedSum();
            sums[i].add(q[i], 1);
        }
        SparsePattern pattern = m.pattern();
        for (int j = 0; j < x.length; j++) {
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                sums[pattern.row(k)].add(m.value(k), x[j]);
            }
        }
        return Arrays.stream(sums).mapToDouble(CompensatedSum::value).toArray();
    }
}
