package org.equicone.report.table;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;

/** One answer, in each of the forms that it can be handed on in. No method closes its target. */
public interface Reportable {
    /** Tables for a terminal; unless {@code whole}, long ones show their largest rows. */
    void print(PrintWriter out, boolean whole);

    /** A line of JSON for each result. */
    void writeJson(Writer out) throws IOException;

    /** One rectangular table. */
    void writeCsv(Writer out) throws IOException;

    /** The sheets of the workbook. */
    List<Table<?>> tables();

    /** A page that stands alone; the description may be empty. */
    void writeHtml(Writer out, String title, String description) throws IOException;
}
