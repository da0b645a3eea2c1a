package org.equicone.scne.model;

import java.util.BitSet;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;

/** The numbers of a {@link Candidate} that other equilibria do not share. It is filled once. */
public final class Ambiguity {
    /** The levels and totals, by their slots. */
    public final BitSet levels = new BitSet();

    public final BitSet prices = new BitSet();
    public final BitSet rents = new BitSet();
    public final BitSet limitPrices = new BitSet();

    /** For some idle activities, the most that a unit would lose at any prices that fit, beyond its loss at these. */
    public final IntDoubleHashMap losses = new IntDoubleHashMap(0);

    /** Whether some of those that are needed were not found. */
    public boolean lacksLosses;
}
