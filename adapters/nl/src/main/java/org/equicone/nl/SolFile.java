package org.equicone.nl;

import java.io.IOException;
import java.io.Writer;

/** The answer to an .nl file, as text. */
public final class SolFile {
    /** The kind of a suffix with real values on variables. */
    private static final int REAL_ON_VARIABLES = 4;

    private final NlHeader header;
    private final String message;
    private final int code;
    private final double[] x;
    private final double[] duals;
    private final double[] reducedCosts;
    private final int sense;

    SolFile(NlHeader header, String message, int code, double[] x, double[] duals, double[] reducedCosts, int sense) {
        this.header = header;
        // An empty line ends the message.
        this.message = message.replaceAll("\\s*\\R\\s*", "\n").strip();
        this.code = code;
        this.x = x;
        this.duals = duals;
        this.reducedCosts = reducedCosts;
        this.sense = sense;
    }

    public String message() {
        return message;
    }

    public void writeTo(Writer out) throws IOException {
        out.write(message + "\n\n");
        boolean hasTolerance = !Double.isNaN(header.boundTolerance());
        if (!header.options().isEmpty()) {
            out.write("Options\n" + (header.options().size() + (hasTolerance ? 2 : 0)) + "\n");
            for (int option : header.options()) {
                out.write(option + "\n");
            }
            out.write(header.rows() + "\n" + duals.length + "\n" + header.variables() + "\n" + x.length + "\n");
            if (hasTolerance) {
                out.write(header.boundTolerance() + "\n");
            }
        }
        for (double[] values : new double[][] {duals, x}) {
            for (double value : values) {
                out.write(number(value) + "\n");
            }
        }
        out.write("objno 0 " + code + "\n");
        if (header.wantsSuffixes() && reducedCosts.length > 0) {
            suffix(out, "rc", 0);
            suffix(out, "lower_bound_duals", sense);
            suffix(out, "upper_bound_duals", -sense);
        }
    }

    /** Writes the reduced costs that have a sign, or all of them for the sign 0. */
    private void suffix(Writer out, String name, int sign) throws IOException {
        StringBuilder lines = new StringBuilder();
        int count = 0;
        for (int j = 0; j < reducedCosts.length; j++) {
            if (sign == 0 || sign * reducedCosts[j] > 0) {
                lines.append(j).append(' ').append(number(reducedCosts[j])).append('\n');
                count++;
            }
        }
        if (count > 0) {
            out.write("suffix " + REAL_ON_VARIABLES + " " + count + " " + (name.length() + 1) + " 0 0\n" + name + "\n"
                    + lines);
        }
    }

    /** A dual can be undefined, and not every reader takes NaN. */
    private static String number(double value) {
        return value == 0 || !Double.isFinite(value) ? "0" : Double.toString(value);
    }
}
