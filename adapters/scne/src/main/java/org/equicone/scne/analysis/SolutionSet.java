package org.equicone.scne.analysis;

import java.util.Arrays;
import java.util.BitSet;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.equicone.api.Point;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.api.cone.DenseVectors;
import org.equicone.scne.model.Sizes;
import org.equicone.scne.vi.NetworkLayout;
import org.equicone.scne.vi.NetworkReformulation;

/**
 * The changes d of a solution z = (x, y) that lead to other solutions, as a polyhedron.
 *
 * <p>Each entry of z is complementary to one of w = (F − G′ᵀy, G), with the bounds' multipliers counted as w. The
 * solutions of a monotone problem are convex and share Hx, for the {@link SymmetricPart} H (Cottle, Pang and Stone, The
 * Linear Complementarity Problem, 1992). So Hd = 0; where z is positive, w stays zero; where w is, z does; and
 * where both are zero, neither may fall. A cone's vector keeps its direction and its multiplier; at the apex the vector
 * stays, and a multiplier inside the unit ball may move.
 * <p>Each entry of z and of w counts in its own size. An equation with one entry of d left fixes that entry. Repeating this settles most models with no linear algebra.
 */
final class SolutionSet {
    /** A worst case that is shorter than this lies inside the unit ball. */
    private static final double INSIDE = 1 - 1e-4;

    /** A bound that is missed by this share of what is negligible is left as it is; a larger miss is made up. */
    private static final double NOISE = 1e-2;

    /** The entries of z that may still change. */
    final BitSet free = new BitSet();

    final Sizes sizes;
    final NetworkLayout layout;
    private final double negligible;
    private final double[] x;
    private final double[] y;
    final double[] z;
    final double[] w;

    /** Their sizes, in the inequality's units. */
    final double[] zSizes;

    final double[] wSizes;

    /** The entries of z without a bound, and the rows that are equations; H's rows follow those of w. */
    private final BitSet unbounded = new BitSet();

    private final BitSet equations = new BitSet();

    /** The derivative of w, and H, in the free entries of z. */
    final SparseMatrix matrix;

    /** If the waste is held, each market keeps its balance even where its price is zero. */
    SolutionSet(NetworkReformulation form, Point point, Sizes sizes, double negligible, boolean holdWaste) {
        layout = form.layout;
        this.sizes = sizes;
        this.negligible = negligible;
        x = point.x();
        y = point.y();
        int n = x.length;
        double[] slack = form.problem().constraints().apply(x);
        z = new double[n + y.length];
        w = new double[z.length];
        System.arraycopy(x, 0, z, 0, n);
        System.arraycopy(y, 0, z, n, y.length);
        double[] prices = y.clone();
        Arrays.fill(prices, layout.firstBound, layout.firstBalance, 0);
        SparseMatrix g = form.problem().constraints().asAffine().orElseThrow().matrix();
        System.arraycopy(
                DenseVectors.axpy(
                        -1, g.transposeTimes(prices), form.problem().function().apply(x)),
                0,
                w,
                0,
                n);
        System.arraycopy(slack, 0, w, n, slack.length);
        zSizes = new double[z.length];
        wSizes = new double[z.length];
        for (int v = 0; v < z.length; v++) {
            zSizes[v] = form.size(v, false, sizes);
            wSizes[v] = form.size(v, true, sizes);
            z[v] /= zSizes[v];
            w[v] /= wSizes[v];
        }
        classify(0, layout.firstTotal);
        classify(n + layout.firstBalance, n + layout.firstCone());
        unbounded.set(layout.firstTotal, layout.firstPremium);
        unbounded.set(n, n + layout.firstBound);
        free.or(unbounded);
        free.set(layout.firstPremium, n);
        equations.or(unbounded);
        equations.set(n + layout.firstCone(), z.length + n);
        equations.set(layout.firstTotal - layout.curves.activities.size(), layout.firstTotal);
        if (holdWaste) {
            equations.set(layout.firstPrice, layout.firstTotal);
            equations.set(n + layout.firstBalance, n + layout.firstLimit);
        }
        for (int cone = 0; cone < layout.norms.length; cone++) {
            if (form.tailLength(y, cone) < INSIDE * y[layout.coneStarts[cone]]) {
                unbounded.set(n + layout.coneStarts[cone] + 1, n + layout.coneStarts[cone + 1]);
                free.set(n + layout.coneStarts[cone] + 1, n + layout.coneStarts[cone + 1]);
            }
        }
        SymmetricPart part = new SymmetricPart(form, x);
        free.andNot(part.strictlyMonotone());
        matrix = linearise(form, part, slack);
        fixBySingletons();
        // A worst case that no equation or met bound involves moves nothing else.
        for (int v = free.nextSetBit(n + layout.firstCone()); v >= 0; v = free.nextSetBit(v + 1)) {
            boolean involved = false;
            for (int k = matrix.pattern().columnStart(v); k < matrix.pattern().columnStart(v + 1); k++) {
                involved |= isMet(matrix.pattern().row(k));
            }
            free.set(v, involved);
        }
    }

    /**
     * Adds to a program the changes of the given entries alone, as further variables with these costs. If it is local,
     * only the bounds that are met count, so that the changes form a cone.
     */
    ChangeProgram addTo(ChangeProgram program, int[] entries, double[] cost, boolean local) {
        SparsePattern pattern = matrix.pattern();
        IntIntHashMap rows = new IntIntHashMap();
        for (int j = 0; j < entries.length; j++) {
            int v = entries[j];
            int variable = program.addVariable(cost[j]);
            for (int k = pattern.columnStart(v); k < pattern.columnStart(v + 1); k++) {
                int row = pattern.row(k);
                if (!local || isMet(row)) {
                    if (!rows.containsKey(row)) {
                        rows.put(row, program.addRow(equations.get(row), local ? 0 : room(row)));
                    }
                    program.add(rows.get(row), variable, matrix.value(k));
                }
            }
            if (!unbounded.get(v) && (!local || z[v] <= negligible)) {
                program.add(program.addRow(false, local ? 0 : Math.max(0, z[v])), variable, 1);
            }
        }
        return program;
    }

    /** The point after a change of some entries. */
    Point moved(int[] entries, double[] change) {
        double[] d = new double[z.length];
        for (int j = 0; j < entries.length; j++) {
            d[entries[j]] = change[j];
        }
        double[] dw = matrix.times(d);
        double[] newX = x.clone();
        double[] newY = y.clone();
        for (int j = 0; j < x.length; j++) {
            newX[j] += d[j] * zSizes[j];
        }
        for (int i = 0; i < y.length; i++) {
            int v = i - layout.firstBound;
            boolean isBound = v >= 0 && i < layout.firstBalance;
            newY[i] = isBound
                    ? z[v] + d[v] > negligible ? 0 : (w[v] + dw[v]) * wSizes[v]
                    : y[i] + d[x.length + i] * zSizes[x.length + i];
        }
        return Point.of(newX, newY);
    }

    /** A row's constant in a program. The margin of an activity that runs is zero, unless prices were reset. */
    private double room(int row) {
        if (equations.get(row)) {
            return row < layout.firstPrice && Math.abs(w[row]) > Sizes.NEAR * negligible ? w[row] : 0;
        }
        return w[row] < -NOISE * negligible ? w[row] : Math.max(0, w[row]);
    }

    private boolean isMet(int row) {
        return equations.get(row) || w[row] <= negligible;
    }

    private void classify(int from, int to) {
        for (int v = from; v < to; v++) {
            equations.set(v, z[v] > Math.max(w[v], negligible));
            free.set(v, !(w[v] > Math.max(z[v], negligible)));
        }
    }

    private SparseMatrix linearise(NetworkReformulation form, SymmetricPart part, double[] slack) {
        int n = x.length;
        SparseMatrix.Builder builder = SparseMatrix.builder(z.length + n, z.length);
        SparseMatrix g = form.problem().constraints().asAffine().orElseThrow().matrix();
        SparsePattern rows = g.pattern();
        for (int j = 0; j < layout.firstPremium; j++) {
            boolean matters = free.get(j) || part.offDiagonal[j] > 0;
            for (int k = part.pattern.columnStart(j); matters && k < part.pattern.columnStart(j + 1); k++) {
                int i = part.pattern.row(k);
                add(builder, i, j, part.entries[k]);
                if (part.inBlock(i, j)) {
                    add(builder, z.length + i, j, part.entries[k]);
                    add(builder, z.length + j, i, part.entries[k]);
                }
            }
            for (int k = rows.columnStart(j), end = rows.columnStart(j + 1); k < end; k++) {
                int i = rows.row(k);
                if (i < layout.firstBound || i >= layout.firstBalance) {
                    add(builder, n + i, j, g.value(k));
                    add(builder, j, n + i, -g.value(k));
                }
            }
        }
        for (int cone = 0; cone < layout.norms.length; cone++) {
            double length = form.tailLength(slack, cone);
            free.set(
                    layout.firstPremium + cone,
                    length > NetworkReformulation.APEX * zSizes[layout.firstPremium + cone]);
            for (int i = layout.coneStarts[cone] + 1; i < layout.coneStarts[cone + 1]; i++) {
                if (Math.abs(w[n + i]) > negligible) {
                    add(builder, n + i, layout.firstPremium + cone, -slack[i] / length);
                }
            }
        }
        return builder.build();
    }

    private void add(SparseMatrix.Builder builder, int row, int entry, double value) {
        if (value != 0 && Double.isFinite(value) && free.get(entry)) {
            builder.add(row, entry, value * zSizes[entry] / wSizes[row % z.length]);
        }
    }

    /** Each row keeps the count and the exclusive or of its free entries, which is the entry itself once one is left. */
    private void fixBySingletons() {
        SparsePattern pattern = matrix.pattern();
        int[] counts = new int[matrix.rows()];
        int[] remaining = new int[counts.length];
        for (int v = free.nextSetBit(0); v >= 0; v = free.nextSetBit(v + 1)) {
            for (int k = pattern.columnStart(v); k < pattern.columnStart(v + 1); k++) {
                if (matrix.value(k) != 0) {
                    counts[pattern.row(k)]++;
                    remaining[pattern.row(k)] ^= v;
                }
            }
        }
        IntArrayList singletons = new IntArrayList();
        for (int row = 0; row < counts.length; row++) {
            if (counts[row] == 1 && equations.get(row)) {
                singletons.add(row);
            }
        }
        for (int next = 0; next < singletons.size(); next++) {
            if (counts[singletons.get(next)] == 1) {
                int v = remaining[singletons.get(next)];
                free.clear(v);
                for (int k = pattern.columnStart(v); k < pattern.columnStart(v + 1); k++) {
                    int row = pattern.row(k);
                    if (matrix.value(k) != 0) {
                        remaining[row] ^= v;
                        if (--counts[row] == 1 && equations.get(row)) {
                            singletons.add(row);
                        }
                    }
                }
            }
        }
    }

    /** The entries that are amounts (levels, totals and worst-case costs), or those that are prices; never worst cases. */
    int[] select(BitSet entries, boolean amounts) {
        IntArrayList found = new IntArrayList();
        int end = layout.size() + layout.firstCone();
        for (int v = entries.nextSetBit(0); v >= 0 && v < end; v = entries.nextSetBit(v + 1)) {
            if (amounts == (v < layout.size() && !layout.isPrice(v))) {
                found.add(v);
            }
        }
        return found.toArray();
    }
}
