package org.equicone.cli.kit;

import java.io.PrintWriter;
import java.util.List;
import org.equicone.report.text.Numbers;
import org.equicone.report.text.TextTable;

/** A table of named numbers, such as a model's variables, of which only the first are shown unless all are asked for. */
public record ValueTable(String nameHeading, String valueHeading, List<String> names) {
    public static final int DIGITS = 8;
    private static final int SHOWN = 20;

    public void print(PrintWriter out, double[] values, boolean all) {
        TextTable table = new TextTable(1, nameHeading, valueHeading);
        int shown = all ? values.length : Math.min(SHOWN, values.length);
        for (int k = 0; k < shown; k++) {
            table.row(names.get(k), Numbers.significant(values[k], DIGITS));
        }
        if (shown > 0) {
            out.println();
            table.print(out);
        }
        if (shown < values.length) {
            out.println("... and " + (values.length - shown) + " more; --verbose or --json gives all");
        }
    }
}
