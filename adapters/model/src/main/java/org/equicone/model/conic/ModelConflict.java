package org.equicone.model.conic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.equicone.api.Status;
import org.equicone.api.explain.Explanation;
import org.equicone.model.conic.BlockCollector.Entry;

/**
 * An {@link Explanation} of a program, in its model's terms.
 *
 * @param limits of an infeasible model, the rows and then the bounds that cannot hold together
 * @param runaways of an unbounded model, the variables that run away
 * @param names the statement of each limit, or the name of each variable
 * @param irreducible whether each member has been shown to be needed
 */
public record ModelConflict(List<Limit> limits, List<Runaway> runaways, List<String> names, boolean irreducible) {
    /** A fixed variable whose terms in the certificate cancel to this share takes no part in the conflict. */
    private static final double CANCELLED = 1e-13;

    /**
     * A variable that runs away.
     *
     * @param variable its number
     * @param rate its entry of the ray
     */
    public record Runaway(int variable, double rate) {}

    static ModelConflict of(ConicForm form, Explanation explanation) {
        if (explanation.status() == Status.INFEASIBLE) {
            return infeasible(form, explanation);
        }
        double[] ray = explanation.certificate().x();
        List<Runaway> runaways = new ArrayList<>();
        for (int column : explanation.variables()) {
            runaways.add(new Runaway(form.variableOf[column], ray[column]));
        }
        return new ModelConflict(List.of(), runaways, explanation.names(), explanation.isIrreducible());
    }

    /** The program knows nothing of fixed variables, or of the bounds that made a row a cone, so they are added. */
    private static ModelConflict infeasible(ConicForm form, Explanation explanation) {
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
            if (model.isFixed(j) && Math.abs(pull[j]) > CANCELLED * terms[j]) {
                limits.add(fixing(model, j));
            }
        }
        boolean irreducible = !limits.addAll(presumed) && explanation.isIrreducible();
        List<Limit> sorted = limits.stream()
                .sorted(Comparator.comparing(Limit::isBound).thenComparingInt(Limit::index))
                .toList();
        List<String> names =
                sorted.stream().map(limit -> limit.statement(model)).toList();
        return new ModelConflict(sorted, List.of(), names, irreducible);
    }

    private static Limit fixing(ConicModel model, int variable) {
        return new Limit(true, variable, Limit.Side.EQUAL, model.lower(variable));
    }
}
