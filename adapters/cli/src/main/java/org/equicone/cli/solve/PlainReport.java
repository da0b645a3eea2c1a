package org.equicone.cli.solve;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.equicone.api.Progress;
import org.equicone.io.AtomicFile;
import org.equicone.report.text.Numbers;
import org.equicone.report.text.TextTable;

/** The page of {@code --report} for a format that draws none: the terminal's tables, and the steps. */
record PlainReport(Path file, TimedOutcome answer, List<Progress> history) implements AtomicFile.Content {
    @Override
    public void writeTo(Writer out) throws IOException {
        StringWriter result = new StringWriter();
        answer.print(new PrintWriter(result), false);
        TextTable table = new TextTable(0, "step", "residual", "smoothing", "length");
        for (Progress step : history) {
            table.row(
                    Integer.toString(step.iteration()),
                    Numbers.scientific(step.residual()),
                    Numbers.scientific(step.smoothing()),
                    Numbers.fixed(step.stepLength(), 3));
        }
        StringWriter steps = new StringWriter();
        table.print(new PrintWriter(steps));
        out.write("""
                <!DOCTYPE html>
                <html lang="en">
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width">
                <title>%1$s</title>
                <style>body { font-family: sans-serif; margin: 2em } pre { white-space: pre-wrap }</style>
                <h1>%1$s</h1>
                <pre>%2$s</pre>
                <h2>Convergence</h2>
                <pre>%3$s</pre>
                </html>
                """.formatted(escape(file.getFileName()), escape(result), escape(steps)));
    }

    private static String escape(Object text) {
        return text.toString().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
