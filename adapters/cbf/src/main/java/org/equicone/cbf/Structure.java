package org.equicone.cbf;

import java.util.List;

/** What all instances of a file share: the sense, the cones of VAR and CON, and the integer variables. */
record Structure(boolean maximizes, Blocks variables, Blocks constraints, List<Integer> integers) {
    record Block(Domain domain, int size) {}

    /** Cones over consecutive entries, with the sum of their sizes. */
    record Blocks(List<Block> list, int total) {
        static final Blocks NONE = new Blocks(List.of(), 0);
    }
}
