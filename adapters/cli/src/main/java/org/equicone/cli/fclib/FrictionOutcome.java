package org.equicone.cli.fclib;

import java.io.PrintWriter;
import java.util.OptionalDouble;
import org.equicone.cli.format.Outcome;
import org.equicone.fclib.FrictionResult;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Numbers;
import org.equicone.report.text.Summary;
import org.equicone.report.text.TextTable;

/** The reactions and the velocities at the contacts. */
record FrictionOutcome(int dimension, FrictionResult result) implements Outcome {

    private static final int DIGITS = 6;

    @Override
    public Summary summary() {
        return new Summary(
                result.status(),
                result.solver(),
                result.iterations(),
                result.error(),
                OptionalDouble.empty(),
                result.advice());
    }

    @Override
    public void writeJson(JsonOutput json) {
        json.put("reactions", result.reactions()).put("velocities", result.velocities());
        double[] bodies = result.globalVelocities();
        if (bodies.length > 0) {
            json.put("global_velocities", bodies);
        }
    }

    @Override
    public void print(PrintWriter out, boolean verbose) {
        double[] r = result.reactions();
        double[] u = result.velocities();
        new TextTable(0, "Contact", "Normal reaction", "Friction", "Normal velocity", "Sliding speed")
                .printFirst(out, r.length / dimension, verbose, c -> {
                    int at = dimension * c;
                    return new String[] {
                        Integer.toString(c), text(r[at]), text(tangent(r, at)), text(u[at]), text(tangent(u, at))
                    };
                });
    }

    private double tangent(double[] vector, int at) {
        return Math.hypot(vector[at + 1], dimension == 3 ? vector[at + 2] : 0);
    }

    private static String text(double value) {
        return Numbers.significant(value, DIGITS);
    }
}
