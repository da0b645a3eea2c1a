package org.equicone.model.conic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.equicone.api.Status;
import org.equicone.api.explain.Explanation;
import org.equicone.api.wording.ConflictSentence;
import org.equicone.model.conic.BlockCollector.Entry;
import org.equicone.model.conic.squares.Rounding;

/**
 * An {@link Explanation} in a model's terms. Every front end words its own from this.
 *
 * @param limits of an infeasible {@link ConicModel}, the rows and then the bounds that cannot hold together
 * @param runaways of an unbounded model, the variables that run away
 * @param names the statement of each condition, or the name of each variable
 * @param irreducible whether each member has been shown to be needed
 */
public record ModelDiagnosis(List<Limit> limits, List<Runaway> runaways, List<String> names, boolean irreducible) {
    /**
     * A variable that runs away.
     *
     * @param variable its number
     * @param rate its entry of the ray
     */
    public record Runaway(int variable, double rate) {}

    /** Conditions that conflict, known by their names alone. */
    public static ModelDiagnosis conflict(List<String> names, boolean irreducible) {
        return new ModelDiagnosis(List.of(), List.of(), names, irreducible);
    }

    /** An explanation under its problem's own names and numbers. */
    public static ModelDiagnosis of(Explanation explanation) {
        return of(explanation, column -> column);
    }

    static ModelDiagnosis of(ConicForm form, Explanation explanation) {
        return explanation.status() == Status.INFEASIBLE
                ? infeasible(form, explanation)
                : of(explanation, column -> form.variableOf[column]);
    }

    private static ModelDiagnosis of(Explanation explanation, IntUnaryOperator variableOf) {
        double[] ray = explanation.certificate().x();
        List<Runaway> runaways = new ArrayList<>();
        for (int column : explanation.status() == Status.UNBOUNDED ? explanation.variables() : new int[0]) {
            runaways.add(new Runaway(variableOf.applyAsInt(column), ray[column]));
        }
        return new ModelDiagnosis(List.of(), runaways, explanation.names(), explanation.isIrreducible());
    }

    /** For people: one sentence. */
    public String sentence() {
        return ConflictSentence.of(!runaways.isEmpty(), names);
    }

    /** The program knows nothing of fixed variables, or of the bounds that made a row a cone, so they are added. */
    private static ModelDiagnosis infeasible(ConicForm form, Explanation explanation) {
        ConicModel model = form.model;
        double[] y = explanation.certificate().y();
        double[] pull = new double[model.variables()];
        double[] terms = new double[model.variables()];
        Set<Limit> limits = new LinkedHashSet<>();
        Set<Limit> presumed = new LinkedHashSet<>();
        for (int row : explanation.conditions()) {
            Entry entry = form.entries.get(form.entryOf[row]);
            Limit limit = entry.limit();
            if (!limits.add(limit) || limit.isBound()) {
                continue;
            }
            presumed.addAll(entry.block().premises());
            for (QuadraticFunction f : model.rows.get(limit.index()).functions()) {
                if (f.weights.isEmpty() && limit.side() != Limit.Side.CONE) {
                    for (int k = 0; k < f.variables.size(); k++) {
                        double term = limit.sign() * y[row] * f.coefficients.get(k);
                        pull[f.variables.get(k)] += term;
                        terms[f.variables.get(k)] += Math.abs(term);
                    }
                } else {
                    f.occurrences().select(model::isFixed).forEach(j -> presumed.add(fixing(model, j)));
                }
            }
        }
        for (int j = 0; j < pull.length; j++) {
            if (model.isFixed(j) && Rounding.cleared(pull[j], terms[j]) != 0) {
                limits.add(fixing(model, j));
            }
        }
        boolean irreducible = !limits.addAll(presumed) && explanation.isIrreducible();
        List<Limit> sorted = limits.stream()
                .sorted(Comparator.comparing(Limit::isBound).thenComparingInt(Limit::index))
                .toList();
        List<String> names =
                sorted.stream().map(limit -> limit.statement(model)).toList();
        return new ModelDiagnosis(sorted, List.of(), names, irreducible);
    }

    private static Limit fixing(ConicModel model, int variable) {
        return new Limit(true, variable, Limit.Side.EQUAL, model.lower(variable));
    }
}
