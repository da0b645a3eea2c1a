package org.equicone.scne.formula;

import java.util.List;

/** What the words of one formula may mean. A refusal is an InvalidInputException that gives the cause alone. */
public interface Vocabulary {
    /** The names of the parameters, in the order of their indices. */
    List<String> parameters();

    /** The index of a parameter, or −1. */
    int parameter(String name);

    /** What a bare q, w or p stands for. */
    Expr own(char letter);

    /** Whether the text between a quantity's brackets is one name, or two with a comma between. */
    boolean knows(String subscript);

    /** What q[…], w[…] or p[…] stands for. */
    Expr quantity(char letter, String subscript);
}
