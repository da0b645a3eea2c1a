package org.equicone.cli.format;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.function.Supplier;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Solver;
import org.equicone.api.explain.Explanation;
import org.equicone.model.conic.ModelDiagnosis;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Why an outcome is infeasible or unbounded, in the same words for every format; for any other outcome it says nothing.
 * The search runs when it is first shown, so it is in no solve's time, and {@code bench} never pays for it.
 */
public final class Reason {
    private static final int SHOWN = 30;

    private final Supplier<Optional<ModelDiagnosis>> search;
    private boolean searched;
    private @Nullable ModelDiagnosis finding;

    public Reason(Supplier<Optional<ModelDiagnosis>> search) {
        this.search = search;
    }

    /** The reason for a result, under its problem's names. */
    public static Reason of(Problem problem, Result result, Solver solver) {
        return new Reason(() -> Explanation.of(problem, result, solver).map(ModelDiagnosis::of));
    }

    /** Adds {@code conflict} or {@code runaway} to an open object. */
    public void writeJson(JsonOutput json) {
        ModelDiagnosis found = finding();
        if (found == null) {
            return;
        } else if (found.runaways().isEmpty()) {
            json.beginObject("conflict").put("conditions", found.names());
        } else {
            double[] rates = found.runaways().stream()
                    .mapToDouble(ModelDiagnosis.Runaway::rate)
                    .toArray();
            json.beginObject("runaway").put("variables", found.names()).put("direction", rates);
        }
        json.put("irreducible", found.irreducible()).endObject();
    }

    public void print(PrintWriter out, boolean verbose) {
        ModelDiagnosis found = finding();
        if (found == null) {
            return;
        }
        out.println(heading(found));
        int shown =
                verbose ? found.names().size() : Math.min(SHOWN, found.names().size());
        for (int k = 0; k < shown; k++) {
            String motion =
                    found.runaways().isEmpty() ? "" : found.runaways().get(k).rate() > 0 ? " rises" : " falls";
            out.println("  " + Text.printable(found.names().get(k)) + motion);
        }
        if (shown < found.names().size()) {
            out.println("... and " + (found.names().size() - shown) + " more; --verbose or --json gives all");
        }
    }

    private static String heading(ModelDiagnosis found) {
        int count = found.names().size();
        if (!found.runaways().isEmpty()) {
            return "The objective improves without end as "
                    + (count == 1 ? "this variable runs away:" : "these " + count + " variables run away together:");
        } else if (count == 1) {
            return "This condition cannot hold:";
        }
        return "These " + count + " conditions cannot hold together"
                + (found.irreducible()
                        ? "; without any one of them, the rest can:"
                        : "; a part of them may conflict too:");
    }

    private @Nullable ModelDiagnosis finding() {
        if (!searched) {
            finding = search.get().orElse(null);
            searched = true;
        }
        return finding;
    }
}
