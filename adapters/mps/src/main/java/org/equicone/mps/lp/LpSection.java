package org.equicone.mps.lp;

import java.io.IOException;
import java.util.Locale;
import org.equicone.mps.common.DeclaredProgram;
import org.equicone.mps.common.Numerals;
import org.equicone.mps.lp.LpTokens.Kind;
import org.equicone.mps.lp.LpTokens.LpToken;

/** The sections of an LP file. Their headings are no reserved words, so a variable or a row may be named like one. */
enum LpSection {
    OBJECTIVE,
    CONSTRAINTS,
    CUTS,
    BOUNDS,
    GENERALS,
    BINARIES,
    END,
    UNSUPPORTED,
    NONE;

    /** A heading, and the number of tokens in it. */
    record Heading(LpSection section, int tokens) {
        boolean isPresent() {
            return section != NONE;
        }
    }

    /** The heading that comes next while this section is being read. A heading begins a line. */
    Heading next(LpTokens tokens, DeclaredProgram program) throws IOException {
        LpToken token = tokens.peek();
        if (token.kind() == Kind.END_OF_FILE) {
            throw token.unexpected("End");
        } else if (token.kind() != Kind.NAME || !token.startsLine()) {
            return new Heading(NONE, 0);
        }
        String word = token.text().toLowerCase(Locale.ROOT);
        LpToken second = tokens.peek(1);
        if (!second.startsLine()) {
            if ((word.equals("subject") && second.is("to")) || (word.equals("such") && second.is("that"))) {
                return new Heading(CONSTRAINTS, 2);
            } else if (word.equals("lazy") && second.is("constraints")) {
                // Gurobi may add how lazy they are.
                boolean level = tokens.peek(2).kind() == Kind.NUMBER
                        && !tokens.peek(2).startsLine()
                        && tokens.peek(3).startsLine();
                return new Heading(CONSTRAINTS, level ? 3 : 2);
            } else if (word.equals("user") && second.is("cuts")) {
                return new Heading(CUTS, 2);
            } else if (word.equals("general") && second.is("constraints")) {
                return new Heading(UNSUPPORTED, 2);
            } else if (word.equals("semi") && second.is("-") && tokens.peek(2).is("continuous")) {
                return new Heading(UNSUPPORTED, 3);
            }
        }
        LpSection named = named(word);
        return new Heading(named == NONE || isName(named, word, tokens, program) ? NONE : named, 1);
    }

    /** Whether a word that could open a section is the name of a variable or a row here. */
    private boolean isName(LpSection named, String word, LpTokens tokens, DeclaredProgram program) throws IOException {
        LpToken second = tokens.peek(1);
        if (this == NONE || word.endsWith(".")) {
            // The objective is complete, so only a heading can follow; and "s.t." is taken for one anywhere.
            return false;
        } else if (word.startsWith("int") && word.length() <= "ints".length()) {
            // Only some readers reserve this short form, so files use it as a name too.
            if (this == OBJECTIVE || program.columns.containsKey(tokens.peek().text())) {
                return true;
            }
        }
        if (second.startsLine()) {
            return false;
        } else if (second.kind() != Kind.OPERATOR) {
            return second.kind() == Kind.COMPARISON || second.is("free");
        } else if (named == CONSTRAINTS) {
            // In "st - x <= 4" the comparison shows that the objective has ended.
            return this != OBJECTIVE || !(second.is(":") || tokens.lineHasComparison());
        }
        // No row reads "bounds - 2 <= x", as its right-hand side is a number.
        return !(named == BOUNDS
                && second.isSign()
                && Numerals.isNumber(tokens.peek(2).text())
                && tokens.peek(3).kind() == Kind.COMPARISON
                && tokens.peek(4).kind() == Kind.NAME
                && !Numerals.isInfinity(tokens.peek(4).text()));
    }

    private static LpSection named(String word) {
        return switch (word) {
            case "st", "s.t.", "st." -> CONSTRAINTS;
            case "bounds", "bound" -> BOUNDS;
            case "generals", "general", "gen", "integers", "integer", "ints", "int" -> GENERALS;
            case "binaries", "binary", "bin" -> BINARIES;
            case "end" -> END;
            case "sos", "semi", "semis", "pwlobj" -> UNSUPPORTED;
            default -> NONE;
        };
    }
}
