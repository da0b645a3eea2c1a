package org.equicone.scne.model;

import java.util.BitSet;

/** The numbers of a {@link Candidate} that other equilibria do not share. It is filled once. */
public final class Ambiguity {
    /** The levels and totals, by their slots. */
    public final BitSet levels = new BitSet();

    public final BitSet prices = new BitSet();
    public final BitSet rents = new BitSet();
    public final BitSet limitPrices = new BitSet();
}
