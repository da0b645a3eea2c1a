package org.equicone.scne.analysis;

import java.util.Arrays;
import java.util.BitSet;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.api.Cones;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;
import org.equicone.api.cone.DenseVectors;
import org.equicone.model.expr.Expr;
import org.equicone.scne.document.Key;
import org.equicone.scne.estimate.Sectors;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Binding;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.model.Instance;
import org.equicone.scne.model.Reach;
import org.equicone.search.Stage;

/**
 * Finds the demands that no price brings within what the network can deliver.
 *
 * <p>A demand's floor f is a proven lower bound on its curve. With shortfalls s, the program minimises Σ (s + s²/2f) over
 * the balances, capacities and limits. The square shares out a common shortfall in proportion. The duals are
 * prices at which the floors are worth more than all capacities, which is checked; those that are positive mark the
 * bottlenecks. Floors far under the largest of their sector get a later program, from which that one is left out.
 */
public final class ShortageSearch {
    /** A shortfall or a dual under this size, in the program's units, is the solver's rounding. */
    private static final double NOISE = 1e-6;

    /** One program settles the floors down to this share of the largest. */
    private static final double SETTLED = 1e-3;

    /** A curve that keeps more than this share of its quantity at a far higher price comes within no tolerance. */
    private static final double FADED = 1e-8;

    private final Instance instance;
    private final Economy economy;
    private final Activities activities;
    private final Binding binding;
    private final IntArrayList floored = new IntArrayList();
    private final double[] floors;

    /** The markets that nothing can reach, though their demands never end. */
    private final IntArrayList unreached = new IntArrayList();

    private final BitSet reached;
    private boolean certain;

    public ShortageSearch(Instance instance) {
        this.instance = instance;
        economy = instance.economy;
        activities = economy.activities;
        binding = instance.binding(new double[economy.slots()]);
        floors = new double[economy.markets.size()];
        reached = instance.reached();
        for (int demand = activities.firstDemand; demand < activities.size; demand++) {
            int market = activities.market[demand];
            Expr curve = economy.formulas.get(Key.QUANTITY, demand);
            double floor = Interval.of(curve, binding.at(demand)).low();
            if (floor > 0 && Double.isFinite(floor)) {
                floors[market] = floor;
                (reached.get(market) ? floored : unreached).add(market);

                certain |= !reached.get(market);
            } else if (floor == 0 && !reached.get(market) && neverEnds(demand)) {
                unreached.add(market);
                certain |= !(quantityAt(demand, Instance.FAR) < FADED * quantityAt(demand, 1));
            }
        }
    }

    public boolean isPossible() {
        return floored.notEmpty() || unreached.notEmpty();
    }

    /** Whether nothing reaches a demand that has a floor, or that hardly fades. */
    public boolean isCertain() {
        return certain;
    }

    /** Adds the shortages and their bottlenecks to a diagnosis. */
    public void find(Stage stage, Diagnosis found) {
        Sectors sectors = new Sectors(instance);
        for (IntArrayList open = floored; open.notEmpty() && stage.series().canGoOn(); ) {
            open = new Program(open, sectors).settle(stage, found);
        }
        if (certain) {
            for (int market = reached.nextClearBit(0);
                    market < floors.length;
                    market = reached.nextClearBit(market + 1)) {
                found.markets.set(market);
            }
            found.limits.or(Reach.closedLimits(instance));
            for (int a = 0; a < activities.firstDemand; a++) {
                found.capacities.set(a, found.capacities.get(a) || most(a) == 0);
            }
            unreached.forEach(market -> found.addShortage(market, floors[market] > 0 ? floors[market] : Double.NaN));
        }
    }

    /** The program of some floors. Its rows are the balances, the limits, the capacities, and the signs of its unknowns. */
    private final class Program {
        private final IntArrayList open;
        private final int levels = activities.firstDemand;
        private final int firstCapacity = floors.length + economy.limits.size();

        /** The unit of each row before the signs. */
        private final double[] units = new double[firstCapacity + levels];

        private final double[] constant;
        private final SparseMatrix matrix;

        Program(IntArrayList open, Sectors sectors) {
            this.open = open;
            double[] largest = new double[sectors.count];
            for (int market : open.toArray()) {
                int sector = sectors.ofMarket[market];
                largest[sector] = Math.max(largest[sector], floors[market] / sectors.sizes[market]);
            }
            for (int market = 0; market < floors.length; market++) {
                double volume = largest[sectors.ofMarket[market]];
                units[market] = sectors.sizes[market] * (volume > 0 ? volume : 1);
            }
            for (int a = 0; a < levels; a++) {
                double volume = largest[sectors.ofActivity(a)];
                double unit = sectors.activitySize(a) * (volume > 0 ? volume : 1);
                for (int k = activities.uses.start(a); k < activities.uses.start(a + 1); k++) {
                    double most = instance.capacity(economy.limitEntry(activities.uses.target(k))) / instance.uses[k];
                    unit = most > 0 ? Math.min(unit, most) : unit;
                }
                units[firstCapacity + a] = unit;
                for (int k = activities.uses.start(a); k < activities.uses.start(a + 1); k++) {
                    int row = floors.length + activities.uses.target(k);
                    units[row] = Math.max(units[row], Math.abs(instance.uses[k]) * (volume > 0 ? unit : 0));
                }
            }
            constant = new double[units.length + levels + open.size()];
            for (int row = floors.length; row < units.length; row++) {
                units[row] = units[row] > 0 ? units[row] : 1;
                double capacity = row < firstCapacity
                        ? instance.capacity(economy.limitEntry(row - floors.length))
                        : most(row - firstCapacity);
                constant[row] = capacity / units[row] < 1 / NOISE ? capacity / units[row] : Problem.NO_BOUND;
            }
            SparseMatrix.Builder rows = SparseMatrix.builder(constant.length, levels + open.size());
            for (int a = 0; a < levels; a++) {
                addColumn(rows, a, activities.legs, instance.legs, 0, 1);
                addColumn(rows, a, activities.uses, instance.uses, floors.length, -1);
                rows.add(firstCapacity + a, a, -1).add(units.length + a, a, 1);
            }
            for (int k = 0; k < open.size(); k++) {
                rows.add(open.get(k), levels + k, 1).add(units.length + levels + k, levels + k, 1);
                constant[open.get(k)] = -floors[open.get(k)] / units[open.get(k)];
            }
            matrix = rows.build();
        }

        /** Solves it as the inequality of its gradient, and returns the floors that were too small to be told from met. */
        IntArrayList settle(Stage stage, Diagnosis found) {
            SparseMatrix.Builder squares = SparseMatrix.builder(matrix.columns(), matrix.columns());
            double[] cost = new double[matrix.columns()];
            for (int j = levels; j < cost.length; j++) {
                squares.add(j, j, 1 / Math.max(NOISE, -constant[open.get(j - levels)]));
                cost[j] = 1;
            }
            Result result = stage.solve(VariationalInequality.of(
                    VectorFunction.affine(squares.build(), cost),
                    VectorFunction.affine(matrix, constant),
                    Cones.nonnegative(constant.length)));
            double[] x = result.x();
            double[] y = Arrays.stream(result.y())
                    .map(dual -> dual > NOISE ? dual : 0)
                    .toArray();
            boolean isShort = proves(y);
            IntArrayList left = new IntArrayList();
            for (int k = 0; k < open.size(); k++) {
                int market = open.get(k);
                if (isShort && x[levels + k] > NOISE) {
                    found.addShortage(market, x[levels + k] * units[market]);
                } else if (-constant[market] < SETTLED) {
                    left.add(market);
                }
            }
            for (int row = 0; isShort && row < units.length; row++) {
                if (y[row] > 0) {
                    int first = row < floors.length ? 0 : row < firstCapacity ? floors.length : firstCapacity;
                    (row < floors.length ? found.markets : row < firstCapacity ? found.limits : found.capacities)
                            .set(row - first);
                }
            }
            return left;
        }

        /** Whether no activity gains at these prices and rents, and the floors are worth more than the capacities. */
        private boolean proves(double[] y) {
            SparsePattern pattern = matrix.pattern();
            for (int a = 0; a < levels; a++) {
                double gain = 0;
                double terms = 0;
                for (int k = pattern.columnStart(a); pattern.row(k) < units.length; k++) {
                    gain += matrix.value(k) * y[pattern.row(k)];
                    terms += Math.abs(matrix.value(k)) * y[pattern.row(k)];
                }
                if (gain > NOISE * terms) {
                    return false;
                }
            }
            return DenseVectors.dot(constant, y) < 0;
        }

        private void addColumn(
                SparseMatrix.Builder rows, int a, Incidence terms, double[] amounts, int firstRow, int sign) {
            for (int k = terms.start(a); k < terms.start(a + 1); k++) {
                int row = firstRow + terms.target(k);
                rows.add(row, a, sign * amounts[k] * units[firstCapacity + a] / units[row]);
            }
        }
    }

    /** An activity's capacity, or the most that its supply curve offers. */
    private double most(int a) {
        Expr curve = economy.formulas.find(Key.QUANTITY, a);
        double offered = curve == null
                ? Double.POSITIVE_INFINITY
                : Interval.of(curve, binding.at(a)).high();
        return Math.min(instance.capacity(a), Math.max(0, offered));
    }

    private boolean neverEnds(int demand) {
        Expr price = economy.formulas.find(Key.PRICE, demand);
        return price != null
                ? binding.value(price) == Double.POSITIVE_INFINITY
                : quantityAt(demand, Instance.DEAREST) > 0;
    }

    private double quantityAt(int demand, double price) {
        Expr curve = economy.formulas.get(Key.QUANTITY, demand);
        return binding.at(demand).value(curve, economy.priceSlot(activities.market[demand]), price);
    }
}
