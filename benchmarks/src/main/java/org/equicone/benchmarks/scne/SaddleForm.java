package org.equicone.benchmarks.scne;

import java.util.Arrays;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.Point;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.api.VariationalInequality;
import org.equicone.scne.estimate.RoughEquilibrium;
import org.equicone.scne.model.Instance;
import org.equicone.scne.vi.CompiledEconomy;
import org.equicone.scne.vi.NetworkField;
import org.equicone.scne.vi.NetworkReformulation;

/**
 * The inequality that Newton's method gets, in the form that projection methods need: over a set that is trivial to
 * project on. Totals are computed from the flows, so one evaluation costs a few operations a link, and the multipliers of
 * all rows but the ties and bounds become unknowns, as the retail prices are in Nagurney, Dong and Zhang (2002).
 *
 * <p>A point z holds the inequality's x, and then those multipliers.
 */
final class SaddleForm {
    final VariationalInequality problem;

    /** The entries of z before these are flows; flows and prices; and x. */
    final int flows;

    final int bounded;
    final int unknowns;
    final int size;

    private final int ties;

    /** Row r of G, if it is no bound, has its entries from starts[r] to starts[r + 1]. */
    private final int[] starts;

    private final int[] columns;
    private final double[] entries;
    private final double[] constant;
    private final double[] x;
    private final double[] f;

    SaddleForm(Instance instance) {
        NetworkField field = new CompiledEconomy(instance.economy).field(instance);
        NetworkReformulation form = new NetworkReformulation(field, RoughEquilibrium.units(field));
        problem = form.problem();
        flows = form.layout.firstPrice;
        bounded = form.layout.firstTotal;
        unknowns = problem.variables();
        Cones cones = problem.cones();
        ties = cones.kind(0) == ConeKind.ZERO ? cones.size(0) : 0;
        size = unknowns + cones.dimension() - ties - bounded;
        SparseMatrix g = problem.constraints().asAffine().orElseThrow().matrix();
        SparsePattern pattern = g.pattern();
        constant = problem.constraints().asAffine().orElseThrow().constant();
        starts = new int[g.rows() + 1];
        for (int k = 0; k < pattern.entries(); k++) {
            starts[pattern.row(k) + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        columns = new int[pattern.entries()];
        entries = new double[columns.length];
        int[] next = starts.clone();
        for (int j = 0; j < unknowns; j++) {
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                columns[next[pattern.row(k)]] = j;
                entries[next[pattern.row(k)]++] = g.value(k);
            }
        }
        x = new double[unknowns];
        f = new double[unknowns];
    }

    /** out = (F − G′ᵀy, G), with each total's entry moved onto its flows. A tie's last entry is its total. */
    void evaluate(double[] z, double[] out) {
        System.arraycopy(z, 0, x, 0, unknowns);
        for (int r = 0; r < ties; r++) {
            double total = 0;
            for (int k = starts[r]; k < starts[r + 1] - 1; k++) {
                total += x[columns[k]];
            }
            x[bounded + r] = total;
        }
        problem.function().evaluate(0, x, f);
        System.arraycopy(f, 0, out, 0, unknowns);
        for (int i = unknowns, r = ties + bounded; i < size; i++, r++) {
            double value = constant[r];
            for (int k = starts[r]; k < starts[r + 1]; k++) {
                value += entries[k] * x[columns[k]];
                out[columns[k]] -= entries[k] * z[i];
            }
            out[i] = value;
        }
        for (int r = 0; r < ties; r++) {
            f[bounded + r] = out[bounded + r];
            out[bounded + r] = 0;
            for (int k = starts[r]; k < starts[r + 1] - 1; k++) {
                out[columns[k]] += f[bounded + r];
            }
        }
    }

    /** next = Proj(z − step · direction), with one step for flows and worst-case costs, and one for prices. */
    void move(double[] z, double[] direction, double flowStep, double priceStep, double[] next) {
        for (int i = 0; i < flows; i++) {
            next[i] = positive(z[i] - flowStep * direction[i]);
        }
        for (int i = flows; i < bounded; i++) {
            next[i] = positive(z[i] - priceStep * direction[i]);
        }
        for (int i = bounded; i < size; i++) {
            next[i] = z[i] - (i < unknowns ? flowStep : priceStep) * direction[i];
        }
        Cones cones = problem.cones();
        int shift = unknowns - ties - bounded;
        for (int block = 0; block < cones.blocks(); block++) {
            int end = shift + cones.start(block) + cones.size(block);
            if (cones.kind(block) == ConeKind.SECOND_ORDER) {
                projectOnCone(next, shift + cones.start(block), end);
            } else {
                for (int i = unknowns; i < end; i++) {
                    next[i] = positive(next[i]);
                }
            }
        }
    }

    /** The point of the inequality, with every multiplier, for the same check that judges Newton's method. */
    Point point(double[] z) {
        double[] out = new double[size];
        evaluate(z, out);
        double[] y = new double[problem.cones().dimension()];
        System.arraycopy(f, bounded, y, 0, ties);
        System.arraycopy(out, 0, y, ties, bounded);
        System.arraycopy(z, unknowns, y, ties + bounded, size - unknowns);
        return Point.of(x, y);
    }

    /** Exactly max(0, v), and quicker than Math.max, which must mind the sign of zero. */
    private static double positive(double v) {
        return 0.5 * (v + Math.abs(v));
    }

    private static void projectOnCone(double[] v, int head, int end) {
        double squares = 0;
        for (int i = head + 1; i < end; i++) {
            squares += v[i] * v[i];
        }
        double tail = Math.sqrt(squares);
        if (tail > v[head]) {
            v[head] = positive((v[head] + tail) / 2);
            for (int i = head + 1; i < end; i++) {
                v[i] *= tail > 0 ? v[head] / tail : 0;
            }
        }
    }
}
