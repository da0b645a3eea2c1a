package org.equicone.newton;

import java.util.Arrays;
import org.equicone.api.ConicProgram;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Soccp;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;
import org.equicone.newton.Inequality.Kind;

/**
 * A user's problem as an {@link Inequality}, and the way back. In every case the multiplier is the user's y.
 *
 * <ul>
 *   <li>A conic program has z = x, F = ±(Px + c) and G = Ax + b.
 *   <li>A complementarity problem with y = F(x) has z = x and G = x.
 *   <li>The general form has z = (x, y, η), F = (y, H) and G = x.
 * </ul>
 */
final class Reformulation {
    final Problem problem;
    final Inequality inequality;

    Reformulation(Problem problem) {
        this.problem = problem;
        if (problem instanceof ConicProgram program) {
            inequality = of(program);
        } else if (problem instanceof VariationalInequality given) {
            inequality = new Inequality(
                    Mapping.of(given.function(), false),
                    Mapping.of(given.constraints(), true),
                    given.cones(),
                    Kind.OPERATOR);
        } else {
            inequality = of((Soccp) problem);
        }
    }

    private static Inequality of(ConicProgram program) {
        Rows p = Rows.of(program.p());
        double[] c = program.c();
        if (program.maximizes()) {
            Vectors.scale(-1, p.value, p.value);
            Vectors.scale(-1, c, c);
        }
        Convexity.require(p, program);
        return new Inequality(
                new AffineMapping(p, c),
                new AffineMapping(Rows.of(program.a()), program.b()),
                program.cones(),
                Kind.PROGRAM);
    }

    private static Inequality of(Soccp problem) {
        VectorFunction function = problem.function();
        int pairs = problem.variables();
        Mapping f = Mapping.of(function, false);
        Mapping g = new AffineMapping(Rows.identity(pairs, function.inputs()), new double[pairs]);
        return problem.isGeneral()
                ? new Inequality(new GeneralMapping(f, pairs), g, problem.cones(), Kind.EQUATIONS)
                : new Inequality(f, g, problem.cones(), Kind.OPERATOR);
    }

    /** Whether a point has every part of this problem, at the right length. */
    boolean fits(Point point) {
        return point.x().length == problem.variables()
                && point.y().length == inequality.rows()
                && point.eta().length == freeUnknowns();
    }

    /** The vector (z, x) of a start, with zeros for the parts that it leaves out. */
    double[] vector(Point start) {
        int n = inequality.unknowns();
        int m = inequality.rows();
        double[] vector = new double[n + m];
        place("x", start.x(), problem.variables(), vector, 0);
        place("y", start.y(), m, vector, n);
        place("eta", start.eta(), freeUnknowns(), vector, n - freeUnknowns());
        if (inequality.kind() == Kind.EQUATIONS) {
            System.arraycopy(vector, n, vector, m, m);
        }
        return vector;
    }

    Point point(double[] vector) {
        int n = inequality.unknowns();
        int m = inequality.rows();
        int yFrom = inequality.kind() == Kind.EQUATIONS ? m : n;
        return Point.of(
                Arrays.copyOf(vector, problem.variables()),
                Arrays.copyOfRange(vector, yFrom, yFrom + m),
                Arrays.copyOfRange(vector, n - freeUnknowns(), n));
    }

    private int freeUnknowns() {
        return inequality.kind() == Kind.EQUATIONS ? inequality.unknowns() - 2 * inequality.rows() : 0;
    }

    private static void place(String name, double[] part, int length, double[] vector, int at) {
        if (part.length != 0 && part.length != length) {
            throw new InvalidInputException(
                    "the start's " + name + " has " + part.length + " entries, but the problem has " + length);
        }
        System.arraycopy(part, 0, vector, at, part.length);
    }
}
