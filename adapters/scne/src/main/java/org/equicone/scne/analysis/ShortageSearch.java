package org.equicone.scne.analysis;

import java.util.BitSet;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.api.Cones;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.SparseMatrix;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;
import org.equicone.model.expr.Expr;
import org.equicone.scne.document.Key;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Binding;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.model.Instance;
import org.equicone.search.Stage;

/**
 * Finds the demands that no price brings within what the network can deliver.
 *
 * <p>A demand's floor f is a proven lower bound on its curve. With shortfalls s, the program minimises Σ (s + s²/2f) over
 * the balances, capacities and limits. If its checked optimum is positive, the duals prove that the floors cannot all be
 * met, and those that are positive mark the bottlenecks. The square shares out a common shortfall in proportion.
 */
public final class ShortageSearch {
    /** A shortfall under this share of the largest floor, or a dual under this size, is the solver's rounding. */
    private static final double NOISE = 1e-6;

    private static final double DUAL_NOISE = 1e-5;

    /** A curve that is still positive at this price, and never negative, is taken to have no end. */
    private static final double DEAREST = 1e30;

    /** A curve that keeps more than FADED of its quantity at FAR times the price comes within no tolerance. */
    private static final double FAR = 1e12;

    private static final double FADED = 1e-8;

    private final Instance instance;
    private final Economy economy;
    private final Activities activities;
    private final Binding binding;
    private final IntArrayList floored = new IntArrayList();
    private final double[] floors;

    /** The markets that nothing can reach, though their demands never end. */
    private final IntArrayList unreached = new IntArrayList();

    private double largest;
    private boolean certain;

    public ShortageSearch(Instance instance) {
        this.instance = instance;
        economy = instance.economy;
        activities = economy.activities;
        binding = instance.binding(new double[economy.slots()]);
        floors = new double[economy.markets.size()];
        BitSet reached = reachableMarkets();
        for (int demand = activities.firstDemand; demand < activities.size; demand++) {
            int market = activities.market[demand];
            Expr curve = economy.formulas.get(Key.QUANTITY, demand);
            double floor = Interval.of(curve, binding.at(demand)).low();
            if (floor > 0 && Double.isFinite(floor)) {
                floors[market] = floor;
                (reached.get(market) ? floored : unreached).add(market);
                largest = reached.get(market) ? Math.max(largest, floor) : largest;
                certain |= !reached.get(market);
            } else if (floor == 0 && !reached.get(market) && neverEnds(demand)) {
                unreached.add(market);
                certain |= !(quantityAt(demand, FAR) < FADED * quantityAt(demand, 1));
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
        if (unreached.notEmpty()) {
            found.markets.set(0, floors.length);
            found.markets.andNot(reachableMarkets());
            for (int a = 0; a < activities.firstDemand; a++) {
                found.capacities.set(a, most(a) == 0);
            }
            unreached.forEach(market -> found.addShortage(market, floors[market] > 0 ? floors[market] : Double.NaN));
        }
        Result result = floored.isEmpty() ? null : stage.solve(program());
        if (result == null || !result.isSolved()) {
            return;
        }
        double[] x = result.x();
        double[] y = result.y();
        for (int k = 0; k < floored.size(); k++) {
            if (x[activities.firstDemand + k] > NOISE) {
                found.addShortage(floored.get(k), x[activities.firstDemand + k] * largest);
            }
        }
        for (int row = 0; row < firstCapacity() + activities.firstDemand; row++) {
            if (y[row] > DUAL_NOISE && row < floors.length) {
                found.markets.set(row);
            } else if (y[row] > DUAL_NOISE && row < firstCapacity()) {
                found.limits.set(row - floors.length);
            } else if (y[row] > DUAL_NOISE) {
                found.capacities.set(row - firstCapacity());
            }
        }
    }

    /** The program as the inequality of its gradient. The rows are the balances, the limits, the capacities, and the signs of the levels and the shortfalls. */
    private VariationalInequality program() {
        int levels = activities.firstDemand;
        int size = levels + floored.size();
        int firstSign = firstCapacity() + levels;
        SparseMatrix.Builder rows = SparseMatrix.builder(firstSign + size, size);
        SparseMatrix.Builder squares = SparseMatrix.builder(size, size);
        double[] constant = new double[firstSign + size];
        double[] cost = new double[size];
        for (int a = 0; a < levels; a++) {
            for (int k = activities.legs.start(a); k < activities.legs.start(a + 1); k++) {
                rows.add(activities.legs.target(k), a, instance.legs[k]);
            }
            for (int k = activities.uses.start(a); k < activities.uses.start(a + 1); k++) {
                rows.add(floors.length + activities.uses.target(k), a, -instance.uses[k]);
            }

            rows.add(firstCapacity() + a, a, -1).add(firstSign + a, a, 1);
            constant[firstCapacity() + a] = Math.min(Problem.NO_BOUND, most(a) / largest);
        }
        for (int limit = 0; limit < economy.limits.size(); limit++) {
            constant[floors.length + limit] =
                    Math.min(Problem.NO_BOUND, instance.capacity(economy.limitEntry(limit)) / largest);
        }
        for (int k = 0, j = levels; j < size; k++, j++) {
            int market = floored.get(k);
            rows.add(market, j, 1).add(firstSign + j, j, 1);
            constant[market] = -floors[market] / largest;
            squares.add(j, j, largest / floors[market]);
            cost[j] = 1;
        }
        return VariationalInequality.of(
                VectorFunction.affine(squares.build(), cost),
                VectorFunction.affine(rows.build(), constant),
                Cones.nonnegative(constant.length));
    }

    private int firstCapacity() {
        return floors.length + economy.limits.size();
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
        return price != null ? binding.value(price) == Double.POSITIVE_INFINITY : quantityAt(demand, DEAREST) > 0;
    }

    private double quantityAt(int demand, double price) {
        Expr curve = economy.formulas.get(Key.QUANTITY, demand);
        return binding.at(demand).value(curve, economy.priceSlot(activities.market[demand]), price);
    }

    /** The markets that links lead to from a source, or from a process, whose inputs are not looked at. */
    private BitSet reachableMarkets() {
        Incidence legs = activities.legs;
        BitSet reached = new BitSet();
        IntArrayList running = new IntArrayList();
        for (int a = 0; a < activities.firstDemand; a++) {
            if (activities.isSource(a) || a >= activities.firstProcess) {
                running.add(a);
            }
        }
        for (int next = 0; next < running.size(); next++) {
            int a = running.get(next);
            for (int k = legs.start(a); k < legs.start(a + 1); k++) {
                int market = legs.target(k);
                if (legs.gives(k) && !reached.get(market) && most(a) > 0) {
                    reached.set(market);
                    for (int leg : legs.column(market)) {
                        if (!legs.gives(leg) && activities.isLink(legs.activity(leg))) {
                            running.add(legs.activity(leg));
                        }
                    }
                }
            }
        }
        return reached;
    }
}
