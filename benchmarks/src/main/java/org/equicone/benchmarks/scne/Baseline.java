package org.equicone.benchmarks.scne;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.equicone.api.Solver;
import org.equicone.scne.Equilibrium;
import org.equicone.scne.SupplyChain;
import org.equicone.scne.file.ModelFile;
import org.equicone.scne.model.Instance;
import org.equicone.spi.Solvers;

/**
 * Times the configured solver and the extragradient method on one model, in one warm JVM, on one thread and to the same
 * tolerance. Each time is the best of three. Both include the reformulation, and Newton's also its check of the
 * equilibrium; reading the file and tuning the extragradient step are left out.
 */
public final class Baseline {
    private static final long MAX_ITERATIONS = 5_000_000;
    private static final int RUNS = 3;
    private static final int WARM_UPS = 10;

    private Baseline() {}

    /** What one run measured; the residual is the extragradient method's, by the inequality's own check. */
    record Comparison(
            Equilibrium newton, double newtonSeconds, Extragradient baseline, double seconds, double residual) {
        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "Newton (%s): %.3f s, %d steps, residual %.1e, %s%n"
                            + "extragradient: %.3f s, %d iterations, residual %.1e, steps %.3g for flows and %.3g for prices%n"
                            + "ratio: %.1f",
                    newton.solver(),
                    newtonSeconds,
                    newton.iterations(),
                    newton.residual(),
                    newton.status(),
                    seconds,
                    baseline.iterations(),
                    residual,
                    baseline.flowStep,
                    baseline.priceStep,
                    seconds / newtonSeconds);
        }
    }

    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 1) {
            throw new IllegalArgumentException("usage: Baseline MODEL.json");
        }
        System.out.println(compare(Path.of(arguments[0]), Solvers.fromConfiguration()));
    }

    static Comparison compare(Path file, Solver configured) throws IOException {
        Solver solver = configured.withSettings(configured.settings().withThreads(1));
        double tolerance = solver.settings().tolerance();
        SupplyChain model = SupplyChain.read(file);
        Equilibrium newton = model.solve(solver);
        double newtonSeconds = Double.POSITIVE_INFINITY;
        for (int run = -WARM_UPS; run < RUNS; run++) {
            double seconds = model.solve(solver).seconds();
            newtonSeconds = run < 0 ? newtonSeconds : Math.min(newtonSeconds, seconds);
        }
        Instance network;
        try (Reader text = Files.newBufferedReader(file)) {
            network = ModelFile.translate(ModelFile.read(text, null).document);
        }
        SaddleForm form = new SaddleForm(network);
        Extragradient baseline = StepTuner.tune(form, tolerance);
        // The method's own residual is absolute, and the check's is not; so it aims as low as the check needs.
        double aim = tolerance;
        while (baseline.run(aim, MAX_ITERATIONS).isWithin(aim)
                && form.problem.check(baseline.point()).largest() > tolerance) {
            aim /= 2;
        }
        double seconds = Double.POSITIVE_INFINITY;
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            baseline = new Extragradient(new SaddleForm(network), baseline.flowStep, baseline.priceStep);
            baseline.run(aim, MAX_ITERATIONS);
            seconds = Math.min(seconds, (System.nanoTime() - start) / 1e9);
        }
        double residual = Double.isFinite(baseline.error())
                ? form.problem.check(baseline.point()).largest()
                : Double.POSITIVE_INFINITY;
        return new Comparison(newton, newtonSeconds, baseline, seconds, residual);
    }
}
