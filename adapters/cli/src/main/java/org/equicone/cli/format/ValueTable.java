package org.equicone.cli.format;

import java.io.PrintWriter;
import java.util.List;
import org.equicone.report.text.Numbers;
import org.equicone.report.text.TextTable;

/** A table of named numbers, such as a model's variables, of which only the first are shown unless all are asked for. */
public record ValueTable(String nameHeading, String valueHeading, List<String> names) {
    public static final int DIGITS = 8;

    public void print(PrintWriter out, double[] values, boolean all) {
        new TextTable(1, nameHeading, valueHeading).printFirst(out, values.length, all, k ->
                new String[] {names.get(k), Numbers.significant(values[k], DIGITS)});
    }
}
