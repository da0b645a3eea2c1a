package org.equicone.ojalgo.file;

import static org.equicone.ojalgo.file.Restatement.quoted;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/** Checks and restates an MPS or QPS file, handing each line to its section. */
final class MpsFile {
    private static final Set<String> PLAIN =
            Set.of("ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "QUADOBJ", "QMATRIX", "ENDATA");
    private static final Set<String> WITH_ARGUMENT = Set.of("NAME", "OBJSENSE", "OBJSEN", "OBJNAME", "QCMATRIX");
    private static final Set<String> UNSUPPORTED = Set.of(
            "SOS",
            "SETS",
            "INDICATORS",
            "LAZYCONS",
            "USERCUTS",
            "GENCONS",
            "PWLOBJ",
            "CSECTION",
            "QSECTION",
            "SCENARIOS");

    private final Restatement out;
    private final MpsRows rows;
    private final MpsBounds bounds;
    private final Set<String> matrices = new HashSet<>();
    private final List<Runnable> unfinished = new ArrayList<>();
    private Consumer<MpsLine> section = MpsFile::outsideSections;
    private boolean ended;

    private MpsFile(Restatement out) {
        this.out = out;
        MpsSets sets = new MpsSets(out);
        rows = new MpsRows(out, sets);
        bounds = new MpsBounds(out, sets);
    }

    static void restate(BufferedReader in, Restatement out) throws IOException {
        MpsFile file = new MpsFile(out);
        int number = 0;
        for (String text = in.readLine(); text != null; text = in.readLine()) {
            number++;
            // Unlike strip, trim also takes the end-of-file character of DOS.
            if (!text.trim().isEmpty() && !text.startsWith("*")) {
                file.take(new MpsLine(number, text));
            }
        }
        if (!file.ended) {
            throw Restatement.error(Math.max(1, number), "the file ends without ENDATA; it may be truncated");
        }
    }

    static Restatement.Column column(Restatement out, MpsLine line, String name) {
        Restatement.Column column = out.columns.get(name);
        if (column == null) {
            throw line.error("column " + quoted(name) + " is not declared in COLUMNS");
        }
        return column;
    }

    private void take(MpsLine line) {
        if (Character.isWhitespace(line.text().charAt(0))) {
            section.accept(line);
            return;
        }
        List<String> words = line.words();
        String keyword = words.get(0).toUpperCase(Locale.ROOT);
        if (ended && !WITH_ARGUMENT.contains(keyword) && !PLAIN.contains(keyword) && !UNSUPPORTED.contains(keyword)) {
            section.accept(line);
        } else if (ended) {
            throw line.error("the section " + keyword + " stands after ENDATA");
        } else if (UNSUPPORTED.contains(keyword)) {
            throw line.error("the section " + keyword + " is not supported");
        } else if (WITH_ARGUMENT.contains(keyword) || (PLAIN.contains(keyword) && words.size() <= 1)) {
            open(line, keyword, line.text().substring(words.get(0).length()).strip());
        } else if (words.size() > 1 || keyword.startsWith("MAX") || keyword.startsWith("MIN")) {
            // The free form needs no indent.
            section.accept(line);
        } else {
            throw line.error(quoted(words.get(0)) + " is not a section of an MPS file");
        }
    }

    private void open(MpsLine line, String keyword, String argument) {
        section = switch (keyword) {
            case "OBJSENSE", "OBJSEN" -> next -> sense(next, next.text().strip());
            case "OBJNAME" -> next -> rows.nameObjective(next, next.text().strip());
            case "ROWS" -> rows::row;
            case "COLUMNS" -> rows::column;
            case "RHS", "RANGES" -> next -> rows.limits(next, keyword);
            case "BOUNDS" -> bounds::bound;
            case "QUADOBJ", "QMATRIX", "QCMATRIX" -> matrix(line, keyword, argument)::entries;
            case "ENDATA" -> this::afterTheEnd;
            default -> MpsFile::outsideSections;
        };
        if (keyword.startsWith("OBJ") && !argument.isEmpty()) {
            section.accept(new MpsLine(line.number(), argument));
        } else if (keyword.equals("ENDATA")) {
            rows.finish(line);
            bounds.finish();
            unfinished.forEach(Runnable::run);
            out.text.append("ENDATA\n");
            ended = true;
        }
    }

    private MpsMatrix matrix(MpsLine line, String keyword, String row) {
        MpsMatrix matrix = new MpsMatrix(out, keyword);
        if (keyword.equals("QCMATRIX")) {
            String alias = rows.constraint(line, row);
            unfinished.add(() -> matrix.finishRow(alias));
        } else {
            unfinished.add(matrix::finishObjective);
        }
        if (!matrices.add(row)) {
            throw line.error((row.isEmpty() ? "the objective" : "row " + quoted(row)) + " has a second matrix");
        }
        return matrix;
    }

    private void sense(MpsLine line, String word) {
        if (!word.matches("(?i)(MAX|MIN)(IMI[SZ]E)?")) {
            throw line.error("the sense is " + quoted(word) + ", but must be MIN or MAX");
        }
        out.text.append("OBJSENSE\n    ").append(word.toUpperCase(Locale.ROOT)).append('\n');
    }

    /** Some collections append notes, such as priorities for branching. */
    private void afterTheEnd(MpsLine line) {
        out.warnings.add("line " + line.number() + ": the text after ENDATA is not read");
        section = next -> {};
    }

    private static void outsideSections(MpsLine line) {
        throw line.error("expected a section of an MPS file, such as ROWS, but found "
                + quoted(line.text().strip()));
    }
}
