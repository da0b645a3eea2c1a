package org.equicone.model.solve;

import java.util.BitSet;
import java.util.Optional;
import org.equicone.api.Status;
import org.equicone.model.conic.ConicForm;
import org.equicone.model.expr.ExprGraph;
import org.equicone.model.form.AlgebraicModel;
import org.equicone.model.form.Condition;
import org.equicone.model.form.CurvatureAnalysis;
import org.equicone.model.form.Epigraphs;
import org.equicone.model.form.Lifting;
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
    private @Nullable SmoothProgram smooth;

    ProgramSolver(AlgebraicModel model) {
        this.model = model;
        rewritten = model;
        hasOperator = model.first(Condition.Type.OPERATOR).isPresent();
    }

    ModelResult solve(double[] parameters, double[] start, Attempts attempts) {
        BitSet found = new BitSet();
        boolean convex = false;
        if (!hasOperator && !QuadraticProgram.fits(model)) {
            graph = graph == null ? new ExprGraph(model.expressions()) : graph;
            CurvatureAnalysis analysis = new CurvatureAnalysis(model, graph, parameters);
            convex = analysis.isConvex(e -> QuadraticProgram.isConvex(e, parameters));
            found = convex ? analysis.convexKinks() : found;
        }
        if (!found.equals(kinks)) {
            kinks = found;
            rewritten = Lifting.apply(graph == null ? model : Epigraphs.apply(model, graph, found), true);
            quadratic = QuadraticProgram.fits(rewritten) ? new QuadraticProgram(rewritten) : null;
            smooth = null;
        }

        if (quadratic != null) {
            Optional<ConicForm> form = quadratic.convexForm(parameters);
            if (form.isPresent()) {
                return quadratic.solve(form.get(), attempts);
            }
        }
        smooth = smooth == null ? new SmoothProgram(rewritten) : smooth;
        ModelResult result = smooth.solve(parameters, start, convex, attempts);
        result.onlyStationary = result.status() == Status.SOLVED
                && !convex
                && !model.objective().isConstant();
        return result;
    }
}
