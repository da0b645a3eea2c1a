package org.equicone.mps.cards;

/** Reads the lines between two headings. */
@FunctionalInterface
interface MpsSection {
    void read(MpsLine line);

    /** Whether a word that stands alone and unindented is data here, and not a misspelt heading. */
    default boolean takesOneWord(String word) {
        return false;
    }

    /** Called at the next heading. */
    default void close() {}
}
