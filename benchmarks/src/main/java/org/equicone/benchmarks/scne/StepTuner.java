package org.equicone.benchmarks.scne;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds good steps for the extragradient method by trial. For each ratio of the two steps it finds the longest that is
 * stable; these and slightly shorter ones then race, and the slower half drops out each time the distance doubles.
 */
final class StepTuner {
    private static final int PILOT = 200;
    private static final int FIRST_ROUND = 500;
    private static final int BISECTIONS = 9;
    private static final double SHORTEST = 1e-6;
    private static final double LONGEST = 10;

    /** The price step over the flow step, in the inequality's units; the best lies well inside on generated models. */
    private static final double LEAST_RATIO = 1e-4;

    private static final double MOST_RATIO = 10;

    private StepTuner() {}

    /** The winner of the race. */
    static Extragradient tune(SaddleForm form, double tolerance) {
        List<Extragradient> runners = new ArrayList<>();
        for (double ratio = LEAST_RATIO; ratio <= MOST_RATIO; ratio *= 3) {
            double longest = longestStable(form, ratio);
            for (double share : new double[] {0.95, 0.8}) {
                runners.add(new Extragradient(form, share * longest, share * longest * ratio));
            }
        }
        for (long distance = FIRST_ROUND; runners.size() > 1; distance *= 2) {
            for (Extragradient runner : runners) {
                runner.run(tolerance, distance);
            }
            runners.sort(Comparator.comparingLong(
                            (Extragradient runner) -> runner.isWithin(tolerance) ? runner.iterations() : Long.MAX_VALUE)
                    .thenComparingDouble(Extragradient::error));
            runners.subList((runners.size() + 1) / 2, runners.size()).clear();
        }
        return runners.get(0);
    }

    /** A step is stable if the residual keeps falling after a pilot run. */
    private static double longestStable(SaddleForm form, double ratio) {
        double low = SHORTEST;
        double high = LONGEST;
        for (int k = 0; k < BISECTIONS; k++) {
            double step = Math.sqrt(low * high);
            Extragradient pilot = new Extragradient(form, step, step * ratio);
            double early = pilot.run(0, 1).error();
            if (pilot.run(0, PILOT).error() < early) {
                low = step;
            } else {
                high = step;
            }
        }
        return low;
    }
}
