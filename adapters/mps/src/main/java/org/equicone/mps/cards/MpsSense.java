package org.equicone.mps.cards;

import static org.equicone.io.Messages.quote;

import java.util.List;
import java.util.Locale;
import org.equicone.mps.common.DeclaredProgram;
import org.jspecify.annotations.Nullable;

/** The objective's sense: from the section OBJSENSE, or else from the comment in which PuLP records it. */
final class MpsSense implements MpsSection {
    private static final List<String> WORDS = List.of("MIN", "MINIMIZE", "MINIMISE", "MAX", "MAXIMIZE", "MAXIMISE");
    private static final String COMMENT = "*SENSE:";

    private final DeclaredProgram program;
    private boolean declared;
    private @Nullable MpsLine maximizingComment;

    MpsSense(DeclaredProgram program) {
        this.program = program;
    }

    @Override
    public void read(MpsLine line) {
        List<String> fields = line.fields(candidate -> candidate.size() == 1);
        String word = String.join(" ", fields);
        if (!WORDS.contains(word.toUpperCase(Locale.ROOT))) {
            throw line.error("the sense is " + quote(word) + ", but must be MIN or MAX");
        }
        program.maximizes = word.toUpperCase(Locale.ROOT).startsWith("MAX");
        declared = true;
    }

    @Override
    public boolean takesOneWord(String word) {
        return !declared;
    }

    void comment(MpsLine line) {
        String text = String.join("", line.words()).toUpperCase(Locale.ROOT);
        if (text.startsWith(COMMENT + "MAX")) {
            maximizingComment = line;
        }
    }

    void finish() {
        if (maximizingComment == null || program.maximizes) {
            return;
        }
        program.maximizes = !declared;
        program.warn(
                maximizingComment.number(),
                declared
                        ? "the comment *SENSE:Maximize is overruled by OBJSENSE, so the objective is minimised"
                        : "the objective is maximised, as the comment *SENSE:Maximize says; other readers may minimise it");
    }
}
