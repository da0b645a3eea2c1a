package org.equicone.mps;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.equicone.model.conic.ConicForm;
import org.equicone.model.conic.ConicSolution;
import org.equicone.model.conic.QuadraticFunction;
import org.equicone.mps.cards.MpsParser;
import org.equicone.mps.common.DeclaredProgram;
import org.equicone.mps.common.FileLines;
import org.equicone.mps.lp.LpParser;
import org.equicone.search.SolveSeries;
import org.equicone.spi.Solvers;

/** Reads text, and spells a small program out so that two can be compared. */
final class Programs {
    private Programs() {}

    static DeclaredProgram mps(String text) throws IOException {
        return mps(text, false);
    }

    static DeclaredProgram mps(String text, boolean relax) throws IOException {
        DeclaredProgram program = new DeclaredProgram(relax);
        MpsParser.parse(new FileLines(new StringReader(text)), program);
        return program;
    }

    static DeclaredProgram lp(String text) throws IOException {
        return lp(text, false);
    }

    static DeclaredProgram lp(String text, boolean relax) throws IOException {
        DeclaredProgram program = new DeclaredProgram(relax);
        LpParser.parse(new FileLines(new StringReader(text)), program);
        return program;
    }

    static ConicSolution solve(DeclaredProgram program) {
        return ConicForm.of(program.toModel()).solve(new SolveSeries(Solvers.named("nr")).stage(""));
    }

    static Map<String, String> describe(DeclaredProgram program) {
        List<String> names = List.copyOf(program.columns.keySet());
        Map<String, String> parts = new TreeMap<>();
        parts.put("objective", terms(program.objective, names) + " + " + number(program.objective.constant()));
        program.columns.forEach((name, column) -> parts.put(name, limits(column.lower, column.upper)));
        for (DeclaredProgram.Row row : program.rows) {
            parts.put("row " + row.name, terms(row.terms, names) + " " + limits(row.lower, row.upper));
        }
        return parts;
    }

    /** The coefficients, from differences of values. */
    private static Map<String, String> terms(QuadraticFunction f, List<String> names) {
        Map<String, String> terms = new TreeMap<>();
        int n = names.size();
        for (int i = 0; i < n; i++) {
            terms.put(names.get(i), number((at(f, n, i, 1, i, 0) - at(f, n, i, -1, i, 0)) / 2));
            for (int j = i; j < n; j++) {
                double mixed = at(f, n, i, 1, j, 1) - at(f, n, i, 1, j, 0) - at(f, n, i, 0, j, 1) + f.constant();
                terms.put(names.get(i) + "*" + names.get(j), number(i == j ? mixed / 2 : mixed));
            }
        }
        terms.values().removeIf("0"::equals);
        return terms;
    }

    private static double at(QuadraticFunction f, int n, int i, double xi, int j, double xj) {
        double[] x = new double[n];
        x[i] += xi;
        x[j] += xj;
        return f.value(x);
    }

    private static String limits(double lower, double upper) {
        return (lower <= -1e20 ? "" : number(lower)) + ".." + (upper >= 1e20 ? "" : number(upper));
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
