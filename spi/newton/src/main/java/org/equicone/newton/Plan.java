package org.equicone.newton;

/**
 * How one {@link Attempt} goes about a problem.
 *
 * @param t the first smoothing parameter, in scaled units; 0 for a warm start, which chooses its own
 * @param memory how many of the latest merits a step may be measured against; 1 is a monotone search
 * @param careful whether every step is corrected, which costs a second solve
 * @param presolve whether a program is reduced first
 * @param patience how many steps may pass before the merit has fallen by a tenth
 */
record Plan(double t, int memory, boolean careful, boolean presolve, int patience) {
    static final Plan COLD = new Plan(1, 1, false, true, 25);
    static final Plan CAREFUL = new Plan(1, 1, true, true, 40);
    static final Plan WARM = new Plan(0, 1, false, true, 3);

    boolean isWarm() {
        return t == 0;
    }
}
