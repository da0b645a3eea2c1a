package org.equicone.mps.cards;

import static org.equicone.io.Messages.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.InvalidInputException;
import org.equicone.model.conic.QuadraticFunction;
import org.equicone.mps.common.DeclaredProgram;
import org.equicone.mps.common.DeclaredProgram.DeclaredCone;
import org.equicone.mps.common.Numerals;

/** A CSECTION, as MOSEK writes it: the heading has a name, a parameter and a type, and each line names a member. */
final class MpsCone implements MpsSection {
    private final DeclaredProgram program;
    private final MpsColumns columns;
    private final MpsLine heading;
    private final List<String> header;
    private final List<QuadraticFunction> members = new ArrayList<>();

    /** Begins a cone, given the text that follows the word CSECTION. */
    MpsCone(DeclaredProgram program, MpsColumns columns, MpsLine heading) {
        this.program = program;
        this.columns = columns;
        this.heading = heading;
        header = heading.words();
        if (header.size() != 2 && (header.size() != 3 || !Numerals.isNumber(header.get(1)))) {
            throw heading.error("CSECTION needs a name, a number and a type, such as QUAD, on its line");
        }
    }

    @Override
    public void read(MpsLine line) {
        List<String> fields = line.fields(candidate -> candidate.size() == 1);
        if (fields.size() != 1) {
            throw line.error("a line of CSECTION needs one column");
        }
        members.add(new QuadraticFunction().add(columns.named(line, fields.get(0)).index, 1));
    }

    @Override
    public boolean takesOneWord(String word) {
        return columns.has(word);
    }

    @Override
    public void close() {
        try {
            program.cones.add(new DeclaredCone(header.get(0), cone(), members));
        } catch (InvalidInputException fault) {
            throw heading.error("cone " + quote(header.get(0)) + ": " + fault.getMessage());
        }
    }

    private Cones cone() {
        String type = header.get(header.size() - 1);
        ConeKind kind = switch (type.toUpperCase(Locale.ROOT)) {
            case "QUAD" -> ConeKind.SECOND_ORDER;
            case "RQUAD" -> ConeKind.ROTATED;
            case "ZERO" -> ConeKind.ZERO;
            case "PEXP" -> ConeKind.EXPONENTIAL;
            case "DEXP" -> ConeKind.DUAL_EXPONENTIAL;
            case "PPOW" -> ConeKind.POWER;
            case "DPOW" -> ConeKind.DUAL_POWER;
            default -> throw new InvalidInputException("the type " + quote(type) + " is not known");
        };
        boolean hasExponent = header.size() == 3 && (kind == ConeKind.POWER || kind == ConeKind.DUAL_POWER);
        double exponent = hasExponent ? Numerals.limit(header.get(1), heading.number()) : Double.NaN;
        return Cones.builder().add(kind, members.size(), exponent).build();
    }
}
