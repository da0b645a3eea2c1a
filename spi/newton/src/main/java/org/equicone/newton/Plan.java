package org.equicone.newton;

import java.util.Set;

/**
 * How one {@link Attempt} goes about a problem.
 *
 * @param t the first smoothing parameter, in scaled units; 0 for a warm start, which chooses its own
 * @param memory how many of the latest merits a step may be measured against; 1 is a monotone search
 * @param patience how many steps may pass before the merit has fallen by a tenth
 * @param traits what else it does
 */
record Plan(double t, int memory, int patience, Set<Trait> traits) {
    static final Plan COLD = of(1, 1, 25, Trait.PRESOLVED);
    static final Plan CAREFUL = of(1, 1, 40, Trait.PRESOLVED, Trait.CORRECTED);
    static final Plan WIDE = of(1, 1, 25, Trait.PRESOLVED, Trait.CORRECTED, Trait.WIDE);
    static final Plan WARM = of(0, 1, 3, Trait.PRESOLVED);

    enum Trait {
        /** A program is reduced first. */
        PRESOLVED,
        /** Every step is corrected, which costs a second solve. */
        CORRECTED,
        /** The equilibration starts from a {@link GeometricScaling}. */
        GEOMETRIC,
        /** The largest constant sets the scale, even if it is a bound that looks loose. */
        WIDE,
        /** F is an {@link AnchoredMapping}, and its slopes at the start, which may be flat, set no scale. */
        ANCHORED
    }

    static Plan of(double t, int memory, int patience, Trait... traits) {
        return new Plan(t, memory, patience, Set.of(traits));
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }

    boolean isWarm() {
        return t == 0;
    }
}
