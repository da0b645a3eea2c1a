package org.equicone.mps.cards;

import static org.equicone.io.Messages.quote;

import java.io.IOException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.equicone.io.Messages;
import org.equicone.model.conic.QuadraticFunction;
import org.equicone.mps.common.DeclaredProgram;
import org.equicone.mps.common.FileLines;
import org.equicone.mps.common.Numerals;

/** Reads an MPS or QPS file: tells headings from data, and hands each line of data to its section. */
public final class MpsParser {
    private static final List<String> PLAIN = List.of(
            "ROWS", "LAZYCONS", "USERCUTS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "QUADOBJ", "QMATRIX", "ENDATA");
    private static final List<String> WITH_ARGUMENT =
            List.of("NAME", "OBJSENSE", "OBJSEN", "OBJNAME", "QCMATRIX", "QSECTION", "CSECTION");
    private static final List<String> UNSUPPORTED =
            List.of("SOS", "SETS", "INDICATORS", "GENCONS", "PWLOBJ", "SCENARIOS");

    private final DeclaredProgram program;
    private final MpsSets sets;
    private final MpsRows rows;
    private final MpsColumns columns;
    private final MpsBounds bounds;
    private final MpsSense sense;
    private final Set<QuadraticFunction> withMatrix = Collections.newSetFromMap(new IdentityHashMap<>());
    private MpsSection section = MpsParser::outsideSections;
    private boolean numberedCards;
    private boolean ended;

    private MpsParser(DeclaredProgram program) {
        this.program = program;
        sets = new MpsSets(program);
        rows = new MpsRows(program, sets);
        columns = new MpsColumns(program, rows);
        bounds = new MpsBounds(program, columns, sets);
        sense = new MpsSense(program);
    }

    public static void parse(FileLines in, DeclaredProgram program) throws IOException {
        MpsParser parser = new MpsParser(program);
        for (String text = in.next(); text != null; text = in.next()) {
            parser.take(new MpsLine(in.number(), text));
        }
        if (!parser.ended) {
            throw DeclaredProgram.error(in.number(), "the file ends without ENDATA; it may be truncated");
        }
    }

    private void take(MpsLine card) {
        MpsLine line = numberedCards ? card.cardText() : card;
        // Unlike strip, trim also takes the end-of-file character of DOS.
        String text = line.text().trim();
        if (line.text().startsWith("*")) {
            sense.comment(line);
        } else if (text.isEmpty() || isRemark(text)) {
            return;
        } else if (Character.isWhitespace(line.text().charAt(0))) {
            section.read(line);
        } else {
            headingOrData(line);
        }
    }

    /** A line that is all comment. A name may begin with $ or *, but is not that character alone. */
    private static boolean isRemark(String text) {
        return (text.startsWith("$") || text.startsWith("*")) && (text.length() == 1 || text.charAt(1) <= ' ');
    }

    /** The free form needs no indent, and a set or a column may be named like a section. Its line has a number. */
    private void headingOrData(MpsLine line) {
        MpsLine heading = line.hasSequenceNumber() ? line.cardText() : line;
        heading = new MpsLine(line.number(), heading.text().replaceFirst("\\s\\$(\\s.*)?$", ""));
        List<String> words = heading.words();
        String keyword = words.isEmpty() ? "" : words.get(0).toUpperCase(Locale.ROOT);
        boolean hasNumber = words.stream().anyMatch(Numerals::isNumber);
        boolean isHeading = UNSUPPORTED.contains(keyword)
                || (PLAIN.contains(keyword) && (!hasNumber || MpsBounds.isBoundAfterHeading(words)))
                || (WITH_ARGUMENT.contains(keyword) && !(keyword.equals("NAME") && rows.hasBegun()));
        if (isHeading && ended) {
            throw line.error("the section " + keyword + " stands after ENDATA");
        } else if (isHeading) {
            numberedCards |= keyword.equals("ROWS") && line.hasSequenceNumber();
            open(
                    line,
                    keyword,
                    heading.text().strip().substring(words.get(0).length()).strip());
        } else if (ended || words.size() != 1 || section.takesOneWord(words.get(0))) {
            section.read(line);
        } else {
            List<String> known =
                    Stream.concat(PLAIN.stream(), WITH_ARGUMENT.stream()).toList();
            throw line.error(
                    quote(words.get(0)) + " is not a section of an MPS file" + Messages.suggestion(keyword, known));
        }
    }

    private void open(MpsLine line, String keyword, String argument) {
        section.close();
        section = switch (keyword) {
            case "NAME" -> MpsParser::outsideSections;
            case "OBJSENSE", "OBJSEN" -> sense;
            case "OBJNAME" -> rows::nameObjective;
            case "ROWS", "LAZYCONS", "USERCUTS" -> next -> rows.declare(next, keyword);
            case "COLUMNS" -> columns;
            case "RHS", "RANGES" -> next -> rows.limits(next, keyword);
            case "BOUNDS" -> bounds;
            case "QUADOBJ", "QMATRIX" -> matrix(line, keyword, "");
            case "QCMATRIX", "QSECTION" -> matrix(line, keyword, argument);
            case "CSECTION" -> new MpsCone(program, columns, new MpsLine(line.number(), argument));
            case "ENDATA" -> this::afterTheEnd;
            default ->
                next -> {
                    // Some writers put every heading in, so only a section with content is refused.
                    throw line.error("the section " + keyword + " is not supported");
                };
        };
        MpsLine rest = new MpsLine(line.number(), " " + argument);
        if (keyword.equals("ENDATA")) {
            rows.finish(line);
            bounds.finish();
            sense.finish();
            ended = true;
        } else if (!argument.isEmpty() && keyword.startsWith("OBJ")) {
            section.read(rest);
        } else if (PLAIN.contains(keyword) && !argument.isEmpty() && !argument.startsWith("$")) {
            textAfterHeading(rest, keyword);
        }
    }

    /** A first row or bound may share its heading's line. Other text there is a label. */
    private void textAfterHeading(MpsLine rest, String keyword) {
        List<String> words = rest.words();
        if (words.size() > 1 && (MpsRows.isType(words.get(0)) || MpsBounds.isType(words.get(0)))) {
            section.read(rest);
        } else if (words.size() > 1) {
            program.warn(rest.number(), "the text after " + keyword + " is not read");
        }
    }

    private MpsSection matrix(MpsLine line, String keyword, String row) {
        QuadraticFunction terms = row.isEmpty() && !keyword.equals("QCMATRIX")
                ? program.objective
                : rows.quadraticOwner(line, row, keyword.equals("QSECTION"));
        if (!withMatrix.add(terms)) {
            throw line.error((row.isEmpty() ? "the objective" : "row " + quote(row)) + " has a second matrix");
        }
        return new MpsMatrix(columns, keyword, terms);
    }

    /** Some collections append notes, such as priorities for branching. */
    private void afterTheEnd(MpsLine line) {
        program.warn(line.number(), "the text after ENDATA is not read");
        section = next -> {};
    }

    private static void outsideSections(MpsLine line) {
        throw line.error("expected a section of an MPS file, such as ROWS, but found "
                + quote(line.text().strip()));
    }
}
