package org.equicone.ojalgo.file;

import java.io.IOException;
import java.util.Locale;
import org.equicone.ojalgo.file.LpTokens.Kind;
import org.equicone.ojalgo.file.LpTokens.Token;

/** The headings that may follow the objective of an LP file. */
enum LpSection {
    CONSTRAINTS,
    BOUNDS,
    GENERALS,
    BINARIES,
    END,
    UNSUPPORTED,
    NONE;

    /** The heading that comes next. It begins a line, and a variable or a row of that name is told by what follows. */
    static LpSection at(LpTokens tokens) throws IOException {
        Token token = tokens.peek();
        if (token.kind() == Kind.END_OF_FILE) {
            throw token.unexpected("End");
        } else if (token.kind() != Kind.NAME || !token.startsLine()) {
            return NONE;
        }
        Token next = tokens.peek(1);
        String word = token.text().toLowerCase(Locale.ROOT);
        if (!next.startsLine()) {
            if ((word.equals("subject") && next.is("to")) || (word.equals("such") && next.is("that"))) {
                return CONSTRAINTS;
            } else if (next.is("constraints")
                    || next.is("cuts")
                    || tokens.peek(2).is("continuous")) {
                return word.matches("lazy|user|general|semi") ? UNSUPPORTED : NONE;
            } else if (word.equals("s.t.") || word.equals("st.")) {
                return CONSTRAINTS;
            } else if (next.kind() == Kind.COMPARISON || next.kind() == Kind.OPERATOR || next.is("free")) {
                return NONE;
            }
        }
        return switch (word) {
            case "st", "s.t.", "st." -> CONSTRAINTS;
            case "bounds", "bound" -> BOUNDS;
            case "generals", "general", "gen", "integers", "integer" -> GENERALS;
            case "binaries", "binary", "bin" -> BINARIES;
            case "end" -> END;
            case "sos", "semi", "semis", "pwlobj" -> UNSUPPORTED;
            default -> NONE;
        };
    }
}
