package org.equicone.mps;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import org.equicone.model.conic.ConicModel;
import org.equicone.mps.cards.MpsParser;
import org.equicone.mps.common.DeclaredProgram;
import org.equicone.mps.common.FileLines;
import org.equicone.mps.lp.LpParser;

/**
 * An MPS, QPS or LP file that has been read. A fault in it is an {@code InvalidInputException} that names the line.
 *
 * @param model the variables and the rows in the file's order, followed by any cones
 * @param variables the names of the variables
 * @param rows the names of the constraints, without the cones
 * @param warnings what the file leaves open, and how it was taken
 */
public record ProgramFile(ConicModel model, List<String> variables, List<String> rows, List<String> warnings) {
    /** Reads MPS or QPS, in fixed or free form. Integers are refused unless they are to be relaxed. */
    public static ProgramFile readMps(Reader text, boolean relaxIntegers) throws IOException {
        DeclaredProgram program = new DeclaredProgram(relaxIntegers);
        MpsParser.parse(new FileLines(text), program);
        return of(program);
    }

    /** Reads the LP format of CPLEX. Integers are refused unless they are to be relaxed. */
    public static ProgramFile readLp(Reader text, boolean relaxIntegers) throws IOException {
        DeclaredProgram program = new DeclaredProgram(relaxIntegers);
        LpParser.parse(new FileLines(text), program);
        return of(program);
    }

    private static ProgramFile of(DeclaredProgram program) {
        return new ProgramFile(
                program.toModel(),
                List.copyOf(program.columns.keySet()),
                program.rows.stream().map(row -> row.name).toList(),
                List.copyOf(program.warnings));
    }
}
