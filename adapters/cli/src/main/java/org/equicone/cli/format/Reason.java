package org.equicone.cli.format;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.equicone.api.explain.Explanation;
import org.equicone.model.conic.ConicForm;
import org.equicone.model.conic.ConicSolution;
import org.equicone.model.conic.ModelConflict;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Why an outcome is infeasible or unbounded, in the same words for every format; for any other outcome it says nothing.
 * The search runs when it is first shown, so it is in no solve's time, and {@code bench} never pays for it.
 */
public final class Reason {
    private static final int SHOWN = 30;

    private final Supplier<Optional<Finding>> search;
    private boolean searched;
    private @Nullable Finding finding;

    /**
     * Conditions that conflict, or variables that run away.
     *
     * @param rates for each variable that runs away, its entry of the ray; empty for a conflict
     */
    public record Finding(List<String> names, List<Double> rates, boolean irreducible) {}

    public Reason(Supplier<Optional<Finding>> search) {
        this.search = search;
    }

    /** The reason for a result, under its problem's names. */
    public static Reason of(Problem problem, Result result, Solver solver) {
        return new Reason(() -> Explanation.of(problem, result, solver).map(explanation -> {
            double[] ray = explanation.certificate().x();
            int[] runaways = explanation.status() == Status.UNBOUNDED ? explanation.variables() : new int[0];
            List<Double> rates = Arrays.stream(runaways).mapToObj(j -> ray[j]).toList();
            return new Finding(explanation.names(), rates, explanation.isIrreducible());
        }));
    }

    /** The reason for a solution, under its model's names. */
    public static Reason of(ConicForm form, ConicSolution solution, Solver solver) {
        return new Reason(() -> form.explain(solution, solver).map(conflict -> {
            List<Double> rates = conflict.runaways().stream()
                    .map(ModelConflict.Runaway::rate)
                    .toList();
            return new Finding(conflict.names(), rates, conflict.irreducible());
        }));
    }

    /** Adds {@code conflict} or {@code runaway} to an open object. */
    public void writeJson(JsonOutput json) {
        Finding found = finding();
        if (found == null) {
            return;
        } else if (found.rates.isEmpty()) {
            json.beginObject("conflict").put("conditions", found.names);
        } else {
            double[] rates =
                    found.rates.stream().mapToDouble(Double::doubleValue).toArray();
            json.beginObject("runaway").put("variables", found.names).put("direction", rates);
        }
        json.put("irreducible", found.irreducible).endObject();
    }

    public void print(PrintWriter out, boolean verbose) {
        Finding found = finding();
        if (found == null) {
            return;
        }
        out.println(heading(found));
        int shown = verbose ? found.names.size() : Math.min(SHOWN, found.names.size());
        for (int k = 0; k < shown; k++) {
            String motion = found.rates.isEmpty() ? "" : found.rates.get(k) > 0 ? " rises" : " falls";
            out.println("  " + Text.printable(found.names.get(k)) + motion);
        }
        if (shown < found.names.size()) {
            out.println("... and " + (found.names.size() - shown) + " more; --verbose or --json gives all");
        }
    }

    private static String heading(Finding found) {
        int count = found.names.size();
        if (!found.rates.isEmpty()) {
            return "The objective improves without end as "
                    + (count == 1 ? "this variable runs away:" : "these " + count + " variables run away together:");
        } else if (count == 1) {
            return "This condition cannot hold:";
        }
        return "These " + count + " conditions cannot hold together"
                + (found.irreducible
                        ? "; without any one of them, the rest can:"
                        : "; a part of them may conflict too:");
    }

    private @Nullable Finding finding() {
        if (!searched) {
            finding = search.get().orElse(null);
            searched = true;
        }
        return finding;
    }
}
