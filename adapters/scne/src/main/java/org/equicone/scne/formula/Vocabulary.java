package org.equicone.scne.formula;

import java.util.List;
import org.equicone.model.expr.Expr;
import org.jspecify.annotations.Nullable;

/** What the words of one formula may mean. A refusal is an InvalidInputException that gives the cause alone. */
public interface Vocabulary {
    /** The words that stand for constants, for suggestions. */
    List<String> constants();

    /** The parameter or the column of a word, or null. */
    @Nullable
    Expr constant(String word);

    /** What a bare q, w or p stands for. */
    Expr own(char letter);

    /** Whether the text between a quantity's brackets is one name, or two with a comma between. */
    boolean knows(String subscript);

    /** What q[…], w[…] or p[…] stands for. */
    Expr quantity(char letter, String subscript);
}
