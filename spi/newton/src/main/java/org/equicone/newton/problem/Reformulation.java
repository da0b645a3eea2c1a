package org.equicone.newton.problem;

import java.util.Arrays;
import org.equicone.api.ConicProgram;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Jacobian;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Soccp;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.mapping.ExtendedMapping;
import org.equicone.newton.mapping.GeneralMapping;
import org.equicone.newton.mapping.Mapping;
import org.equicone.newton.mapping.UserMapping;
import org.equicone.newton.problem.StandardForm.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A user's problem as a {@link StandardForm}, and the way back. In every case the multiplier is the user's y.
 *
 * <ul>
 *   <li>A conic program has z = x, F = ±(Px + c) and G = Ax + b.
 *   <li>A complementarity problem with y = F(x) has z = x and G = x.
 *   <li>The general form has z = (x, y, η), F = (y, H) and G = x.
 * </ul>
 */
public final class Reformulation {
    public final Problem problem;
    public final StandardForm standard;

    /** The box of a complementarity problem or inequality whose only constraints are bounds; otherwise null. */
    public final @Nullable BoxConstraints bounds;

    /** The user's F or H. */
    private final Mapping function;

    public Reformulation(Problem problem) {
        this.problem = problem;
        if (problem instanceof ConicProgram program) {
            standard = of(program);
            function = standard.f();
            bounds = null;
        } else if (problem instanceof VariationalInequality given) {
            VectorFunction f = given.function();
            Mapping g = Mapping.of(given.constraints(), given.constraints().accurateJacobian());
            bounds = BoxConstraints.of(g, given.cones());
            Jacobian jacobian = bounds == null ? f.jacobian() : f.jacobianWithin(bounds.lower, bounds.upper);
            function = Mapping.of(f, jacobian);
            standard = new StandardForm(function, g, given.cones(), Kind.OPERATOR);
        } else {
            Soccp given = (Soccp) problem;
            function = Mapping.of(given.function(), given.function().jacobian());
            standard = of(given, function);
            bounds = BoxConstraints.of(standard.g(), standard.cones());
        }
    }

    /** If F′ is taken by differences, makes them central from here on, which doubles their cost and adds two digits. */
    public void useCentralDifferences() {
        if (function instanceof UserMapping user && problem instanceof Soccp given) {
            user.useEvaluator(given.function().accurateJacobian());
        } else if (function instanceof UserMapping user && problem instanceof VariationalInequality given) {
            VectorFunction f = given.function();
            user.useEvaluator(
                    bounds == null ? f.accurateJacobian() : f.accurateJacobianWithin(bounds.lower, bounds.upper));
        }
    }

    /** Refuses a program whose objective is not convex. That takes a factorization, which the checkpoint may end. */
    public void requireConvex(Runnable checkpoint) {
        if (problem instanceof ConicProgram program) {
            Convexity.require(program, checkpoint);
        }
    }

    private static StandardForm of(ConicProgram program) {
        CsrMatrix p = CsrMatrix.of(program.p());
        double[] c = program.c();
        if (program.maximizes()) {
            Vectors.scale(-1, p.value, p.value);
            Vectors.scale(-1, c, c);
        }
        return new StandardForm(
                new AffineMapping(p, c),
                new AffineMapping(CsrMatrix.of(program.a()), program.b()),
                program.cones(),
                Kind.PROGRAM);
    }

    private static StandardForm of(Soccp problem, Mapping f) {
        int pairs = problem.variables();
        Mapping g =
                new AffineMapping(CsrMatrix.identity(pairs, problem.function().inputs()), new double[pairs]);
        return problem.isGeneral()
                ? new StandardForm(new GeneralMapping(f, pairs), g, problem.cones(), Kind.EQUATIONS)
                : new StandardForm(f, g, problem.cones(), Kind.OPERATOR);
    }

    /** The standard form for iterates that may leave the box, beyond which a nonlinear F is continued by its tangent. */
    public StandardForm forPathFollowing() {
        if (bounds == null || standard.isAffine()) {
            return standard;
        }
        Mapping extended = new ExtendedMapping(standard.f(), bounds.lower, bounds.upper);
        return new StandardForm(extended, standard.g(), standard.cones(), standard.kind());
    }

    /** Whether a point has every part of this problem, at the right length. */
    public boolean fits(Point point) {
        return point.x().length == problem.variables()
                && point.y().length == standard.rows()
                && point.eta().length == freeUnknowns();
    }

    /** The vector (z, x) of a start, with zeros for the parts that it leaves out. */
    public double[] vector(Point start) {
        int n = standard.unknowns();
        int m = standard.rows();
        double[] vector = new double[n + m];
        place("x", start.x(), problem.variables(), vector, 0);
        place("y", start.y(), m, vector, n);
        place("eta", start.eta(), freeUnknowns(), vector, n - freeUnknowns());
        if (standard.kind() == Kind.EQUATIONS) {
            System.arraycopy(vector, n, vector, m, m);
        }
        return vector;
    }

    /** The user's point for a vector (z, x). The check will evaluate F there, so a nonlinear F gets z within its box. */
    public Point point(double[] anywhere) {
        double[] vector = bounds == null || standard.isAffine() ? anywhere : bounds.projected(anywhere);
        int n = standard.unknowns();
        int m = standard.rows();
        int yFrom = standard.kind() == Kind.EQUATIONS ? m : n;
        return Point.of(
                Arrays.copyOf(vector, problem.variables()),
                Arrays.copyOfRange(vector, yFrom, yFrom + m),
                Arrays.copyOfRange(vector, n - freeUnknowns(), n));
    }

    private int freeUnknowns() {
        return standard.kind() == Kind.EQUATIONS ? standard.unknowns() - 2 * standard.rows() : 0;
    }

    private static void place(String name, double[] part, int length, double[] vector, int at) {
        if (part.length != 0 && part.length != length) {
            throw new InvalidInputException(
                    "the start's " + name + " has " + part.length + " entries, but the problem has " + length);
        }
        System.arraycopy(part, 0, vector, at, part.length);
    }
}
