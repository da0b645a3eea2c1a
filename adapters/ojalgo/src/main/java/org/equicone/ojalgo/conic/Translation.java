package org.equicone.ojalgo.conic;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Result;
import org.equicone.api.Settings;
import org.equicone.api.Solver;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.ojalgo.array.ArrayR256;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** A model as a conic program in the variables that are not fixed. */
public final class Translation {
    /** How much further than the miss demands a second solve aims. */
    private static final double MARGIN = 0.1;

    final Columns columns;
    final Expression objective;
    final List<Constraints.Entry> entries;
    final ConicProgram program;

    private Translation(ExpressionsBasedModel model) {
        columns = new Columns(model.getVariables());
        objective = model.objective();
        boolean maximizes = model.getOptimisationSense() == Optimisation.Sense.MAX;
        double sign = maximizes ? -1 : 1;
        Quadratic f = new Quadratic(objective, sign, 0, columns);
        if (Squares.of(f.q)
                .filter(terms -> terms.stream().allMatch(Squares.Term::isConvex))
                .isEmpty()) {
            throw new InvalidInputException(
                    maximizes
                            ? "the objective is not concave, so maximising it is not convex"
                            : "the objective is not convex");
        }
        entries = Constraints.of(model, columns);
        double constant =
                objective.evaluate(ArrayR256.make(model.countVariables())).doubleValue();
        program = linearProgram(maximizes, f).withQuadratic(hessian(f, sign)).withConstant(sign * f.c + constant);
    }

    /** Translates a model, or throws an {@link InvalidInputException} that says why it is declined. */
    public static Translation of(ExpressionsBasedModel model) {
        boolean integers = model.isAnyVariableInteger();
        for (Variable variable : model.getVariables()) {
            // ojAlgo does not count a fixed variable as an integer, even at a fraction.
            if (variable.isInteger()
                    && (variable.isEqualityConstraint() ? isFraction(variable.getLowerLimit()) : integers)) {
                throw new InvalidInputException("variable " + variable.getName()
                        + " is an integer, but only continuous models are solved; model.relax() gives the relaxation");
            }
        }
        return new Translation(model);
    }

    /**
     * Solves the program; once more, and more exactly, if its solution misses a row of the model. ojAlgo moves the
     * values that it is handed into their bounds, so {@code clamp} asks to have that done before the rows are checked.
     */
    public Answer solve(Solver solver, boolean clamp) {
        Settings settings = solver.settings();
        Result first = solver.solve(program);
        Answer answer = new Answer(this, first, 0, settings.tolerance(), clamp);
        if (!first.isSolved() || answer.violation() <= settings.tolerance()) {
            return answer;
        }
        double share = Math.max(MARGIN * settings.tolerance() / answer.violation(), Math.ulp(1.0));
        Settings rest = settings.withTolerance(share * settings.tolerance())
                .withIterationLimit(Math.max(0, settings.iterationLimit() - first.iterations()));
        if (settings.timeLimit().isPresent()) {
            Duration left = settings.timeLimit().get().minusNanos((long) (first.seconds() * 1e9));
            rest = rest.withTimeLimit(left.isNegative() ? Duration.ZERO : left);
        }
        Result second = solver.withSettings(rest).solve(program, first.point());
        Answer better = new Answer(this, second, first.iterations(), settings.tolerance(), clamp);
        return better.residual() < answer.residual() ? better : answer;
    }

    private ConicProgram linearProgram(boolean maximizes, Quadratic f) {
        List<Side> owners = new ArrayList<>();
        entries.forEach(entry -> entry.block().rows().forEach(row -> owners.add(entry.side())));
        SparseMatrix.Builder a = SparseMatrix.builder(owners.size(), columns.count());
        double[] b = new double[owners.size()];
        Cones.Builder cones = Cones.builder();
        int i = 0;
        for (Constraints.Entry entry : entries) {
            cones.add(entry.block().kind(), entry.block().rows().size());
            for (Affine row : entry.block().rows()) {
                for (int k = 0; k < row.variables.length; k++) {
                    a.add(i, row.variables[k], row.coefficients[k]);
                }
                b[i++] = row.constant;
            }
        }
        double[] c = new double[columns.count()];
        for (int k = 0; k < f.columns.length; k++) {
            c[f.columns[k]] = maximizes ? -f.a[k] : f.a[k];
        }
        ConicProgram linear = maximizes
                ? ConicProgram.maximize(c, a.build(), b, cones.build())
                : ConicProgram.minimize(c, a.build(), b, cones.build());
        return linear.withNames(
                j -> columns.variable(j).getName(), row -> owners.get(row).name());
    }

    private SparseMatrix hessian(Quadratic f, double sign) {
        SparseMatrix.Builder p = SparseMatrix.builder(columns.count(), columns.count());
        SparsePattern pattern = f.q.pattern();
        for (int j = 0; j < f.columns.length; j++) {
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                p.add(f.columns[pattern.row(k)], f.columns[j], 2 * sign * f.q.value(k));
            }
        }
        return p.build();
    }

    private static boolean isFraction(BigDecimal value) {
        return Math.abs(value.doubleValue() - Math.rint(value.doubleValue()))
                > Quadratic.ROUNDING * Math.max(1, Math.abs(value.doubleValue()));
    }
}
