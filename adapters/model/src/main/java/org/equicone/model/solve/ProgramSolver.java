package org.equicone.model.solve;

import java.util.BitSet;
import java.util.Optional;
import org.equicone.model.compile.QuadraticProgram;
import org.equicone.model.conic.ConicForm;
import org.equicone.model.expr.ExprGraph;
import org.equicone.model.form.AlgebraicModel;
import org.equicone.model.form.Condition;
import org.equicone.model.form.CurvatureAnalysis;
import org.equicone.model.form.Epigraphs;
import org.equicone.model.form.Lifting;
import org.equicone.search.SolveSeries;
import org.jspecify.annotations.Nullable;

/**
 * Solves a program as a conic one if it is quadratic and convex, and otherwise through its optimality conditions.
 * Convexity may depend on the parameters, so each solve decides anew, and keeps the derivatives that it can.
 */
final class ProgramSolver {
    private final AlgebraicModel model;
    private final boolean hasOperator;
    private @Nullable ExprGraph graph;
    private @Nullable BitSet kinks;
    private AlgebraicModel rewritten;
    private @Nullable QuadraticProgram quadratic;
    private @Nullable RescalingSolver smooth;

    ProgramSolver(AlgebraicModel model) {
        this.model = model;
        rewritten = model;
        hasOperator = model.first(Condition.Type.OPERATOR).isPresent();
    }

    ModelResult solve(double[] parameters, double[] start, SolveSeries series) {
        Runnable checkpoint = series::checkpoint;
        BitSet found = new BitSet();
        boolean convex = false;
        if (!hasOperator && !QuadraticProgram.fits(model)) {
            graph = graph == null ? new ExprGraph(model.expressions()) : graph;
            checkpoint.run();
            CurvatureAnalysis analysis = new CurvatureAnalysis(model, graph, parameters);
            convex = analysis.isConvex(e -> QuadraticProgram.isConvex(e, parameters, checkpoint));
            found = convex ? analysis.convexKinks() : found;
        }
        if (!found.equals(kinks)) {
            checkpoint.run();
            rewritten = Lifting.apply(graph == null ? model : Epigraphs.apply(model, graph, found), true);
            kinks = found;
            quadratic = null;
            smooth = null;
        }
        if (QuadraticProgram.fits(rewritten)) {
            quadratic = quadratic == null ? new QuadraticProgram(rewritten, checkpoint) : quadratic;
            Optional<ConicForm> form = quadratic.convexForm(parameters, checkpoint);
            if (form.isPresent()) {
                return ModelResult.of(form.get(), series.stage(""));
            }
        }
        smooth = smooth == null ? new RescalingSolver(rewritten, checkpoint) : smooth;
        ModelResult result = smooth.solve(parameters, start, convex, series);
        return convex || model.objective().isConstant() ? result : result.asOnlyStationary();
    }
}
