package org.equicone.model.conic;

import java.util.List;
import java.util.Optional;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Result;
import org.equicone.api.Solver;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.api.Status;
import org.equicone.api.convexity.ConvexityRule;
import org.equicone.api.explain.Explanation;
import org.equicone.model.conic.BlockCollector.Entry;
import org.equicone.model.conic.squares.AffineForm;
import org.equicone.model.conic.squares.LagrangeReduction;
import org.equicone.search.Refinement;
import org.equicone.search.Stage;

/**
 * A model as a conic program, whose columns are the variables that are not fixed. The model must not change while its
 * form is in use.
 */
public final class ConicForm {
    final ConicModel model;
    final List<Entry> entries;

    /** The model's variable in each column. */
    final int[] variableOf;

    /** The position in {@link #entries} to which each row of the program belongs. */
    final int[] entryOf;

    private final ConicProgram program;

    private ConicForm(ConicModel model, Runnable checkpoint) {

        this.model = model;
        int[] columnOf = new int[model.variables()];
        IntArrayList free = new IntArrayList();
        for (int j = 0; j < columnOf.length; j++) {
            columnOf[j] = free.size();
            if (!model.isFixed(j)) {
                free.add(j);
            }
        }
        variableOf = free.toArray();
        ReducedQuadratic objective = new ReducedQuadratic(model.objective(), model, "the objective");
        entries = BlockCollector.of(model, checkpoint);
        entryOf =
                new int[entries.isEmpty() ? 0 : entries.get(entries.size() - 1).end()];
        program = linearProgram(objective, columnOf)
                .withQuadratic(hessian(objective, columnOf))
                .withConstant(objective.c)
                .withNames(
                        j -> model.variableName(variableOf[j]),
                        i -> entries.get(entryOf[i]).limit().name(model));
    }

    /**
     * Translates a model. The objective's convexity is left to the solver, or to {@link #hasConvexObjective}.
     *
     * @throws InvalidInputException if a quadratic row is neither convex nor a cone
     */
    public static ConicForm of(ConicModel model) {
        return of(model, () -> {});
    }

    /** Translates a model, and runs a checkpoint often during any factorization. It may throw to abandon the work. */
    public static ConicForm of(ConicModel model, Runnable checkpoint) {
        return new ConicForm(model, checkpoint);
    }

    /** The program. */
    public ConicProgram program() {
        return program;
    }

    /** Whether the objective is convex, or concave if it is maximised, by the rule that the solver applies. */
    public boolean hasConvexObjective(Runnable checkpoint) {
        ConvexityRule rule = objectiveRule();
        return rule.holds(LagrangeReduction.definiteness(rule, checkpoint));
    }

    /** Throws the solver's own refusal unless {@link #hasConvexObjective}. */
    public void requireConvexObjective(Runnable checkpoint) {
        ConvexityRule rule = objectiveRule();
        rule.requireOfObjective(LagrangeReduction.definiteness(rule, checkpoint), program::variableName);
    }

    /**
     * Solves the program, from the last solution of the stage's series if that fits, until the model's own rows are met.
     * Squares that are small beside their distance from the origin get a second solve with the origin among them.
     */
    public ConicSolution solve(Stage stage) {
        MovedProgram unmoved = MovedProgram.unmoved(program);
        Result first = stage.solve(program, stage.series().lastSolution(program));
        ConicSolution rough = new ConicSolution(this, unmoved, first, stage.tolerance());
        if (rough.farDetail() == Double.POSITIVE_INFINITY
                || first.status() == Status.INFEASIBLE
                || !stage.series().canGoOn()) {
            return refined(rough, stage);
        }
        MovedProgram moved = MovedProgram.around(program, first.x(), rough.farDetail());
        Result second = stage.named("moved origin").solve(moved.program());
        ConicSolution near = refined(new ConicSolution(this, moved, second, stage.tolerance()), stage);
        return near.status().isVerdict() || !rough.status().isVerdict() ? near : rough;
    }

    private ConicSolution refined(ConicSolution first, Stage stage) {
        return Refinement.refine(
                stage,
                first.moved.program(),
                first.result(),
                result -> result == first.result()
                        ? first
                        : new ConicSolution(this, first.moved, result, stage.tolerance()),
                solution -> solution.status().isVerdict() ? 0 : solution.residual());
    }

    /** Why a solution is infeasible or unbounded, as {@link Explanation#of} finds it; empty for any other. */
    public Optional<ModelDiagnosis> explain(ConicSolution solution, Solver solver) {
        return solution.status().isVerdict()
                ? Explanation.of(solution.moved.program(), solution.result(), solver)
                        .map(found -> ModelDiagnosis.of(this, found))
                : Optional.empty();
    }

    private ConvexityRule objectiveRule() {
        return new ConvexityRule(program.p(), program.maximizes() ? -1 : 1);
    }

    private ConicProgram linearProgram(ReducedQuadratic objective, int[] columnOf) {
        SparseMatrix.Builder a = SparseMatrix.builder(entryOf.length, variableOf.length);
        double[] b = new double[entryOf.length];
        Cones.Builder cones = Cones.builder();
        int i = 0;
        for (int position = 0; position < entries.size(); position++) {
            ConeBlock block = entries.get(position).block();
            cones.add(block.kind(), block.rows().size(), block.exponent());
            for (AffineForm row : block.rows()) {
                for (int k = 0; k < row.variables.length; k++) {
                    a.add(i, columnOf[row.variables[k]], row.coefficients[k]);
                }
                entryOf[i] = position;
                b[i++] = row.constant;
            }
        }
        double[] c = new double[variableOf.length];
        for (int k = 0; k < objective.variables.length; k++) {
            c[columnOf[objective.variables[k]]] = objective.a[k];
        }
        return model.maximizes()
                ? ConicProgram.maximize(c, a.build(), b, cones.build())
                : ConicProgram.minimize(c, a.build(), b, cones.build());
    }

    private SparseMatrix hessian(ReducedQuadratic objective, int[] columnOf) {
        SparseMatrix.Builder p = SparseMatrix.builder(variableOf.length, variableOf.length);
        SparseMatrix q = objective.q();
        SparsePattern pattern = q.pattern();
        int[] variables = objective.variables;
        for (int j = 0; j < variables.length; j++) {
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                p.add(columnOf[variables[pattern.row(k)]], columnOf[variables[j]], 2 * q.value(k));
            }
        }
        return p.build();
    }
}
