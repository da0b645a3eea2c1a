package org.equicone.model;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.equicone.api.cone.DenseVectors;

/**
 * A random convex program with a known solution, in random units. Its own variables u are of size 1; the model has
 * xⱼ = sⱼuⱼ, and each row and the objective have a factor of their own.
 */
final class RescaledProgram {
    enum Kind {
        LINEAR,
        QUADRATIC,
        SMOOTH
    }

    final Model model = new Model();
    private final Expression[] u;
    private final double[] solution;

    /** The first row, and its dual. */
    private final Constraint priced;

    private final double price;

    private final Expression objective;
    private final double factor;
    private final Kind kind;
    private final SplittableRandom random;
    private final SplittableRandom units;
    private final int decades;

    /** What the objective's gradient must be at the solution, for the multipliers so far. */
    private final double[] gradient;

    private double lastPrice;

    /** A convex function, with its value and its gradient at the solution. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Convex(Expression formula, double value, double[] gradient) {}

    RescaledProgram(Kind kind, int seed, int decades) {
        this.kind = kind;
        this.decades = decades;
        random = new SplittableRandom(seed);
        units = random.split();
        int n = random.nextInt(2, 9);
        u = new Expression[n];
        solution = random.doubles(n, 0.5, 3).toArray();
        gradient = new double[n];
        // A linear program needs a vertex, and the others leave some freedom to the objective.
        int active = kind == Kind.LINEAR ? n - 1 : random.nextInt(n - 1);
        for (int j = 0; j < n; j++) {
            boolean atBound = active > 0 && random.nextInt(3) == 0;
            addVariable(j, atBound);
            active -= atBound ? 1 : 0;
        }
        factor = unit();
        priced = addRow(true);
        price = factor * lastPrice;
        for (int i = 0; i < active + 2; i++) {
            addRow(i < active);
        }
        Convex curved = function(kind != Kind.LINEAR, 1);
        Arrays.setAll(gradient, j -> gradient[j] - curved.gradient[j]);
        objective = curved.formula.plus(Expression.dot(gradient, u)).times(factor);
        model.minimize(objective);
    }

    /** Adds two rows that no point meets together. */
    void addConflict() {
        Expression f = function(false, 0).formula;
        double r = unit();
        model.require("floor", f.minus(0.01).times(unit()).atLeast(0));
        model.require("ceiling", f.times(r).atMost(-0.01 * r));
    }

    /** Adds a variable along which the objective falls without end. */
    void addRunaway() {
        Expression v = model.variable("v").divide(unit());
        model.require("floor", v.minus(u[0]).times(unit()).atLeast(0));
        model.minimize(objective.plus(v.times(-factor)));
    }

    /** The largest error in u and, relatively, in the dual of the first row; ∞ unless the program is solved. */
    double error(Solution found) {
        double[] errors = DenseVectors.axpy(-1, solution, found.values(u));
        return found.isSolved()
                ? Math.max(DenseVectors.normInf(errors), Math.abs(found.dual(priced) / price - 1))
                : Double.POSITIVE_INFINITY;
    }

    private double unit() {
        return Math.pow(10, decades * units.nextDouble(-1, 1));
    }

    private void addVariable(int j, boolean atBound) {
        double s = unit();
        Variable x = model.variable("x" + j);
        if (atBound) {
            x.lower(s * solution[j]);
            gradient[j] += random.nextDouble(0.2, 2);
        } else if (kind == Kind.SMOOTH || random.nextBoolean()) {
            x.lower(0);
        }
        x.upper(random.nextInt(3) == 0 ? 10 * s : Double.POSITIVE_INFINITY);
        u[j] = x.divide(s);
    }

    private Constraint addRow(boolean active) {
        boolean curved = kind != Kind.LINEAR && random.nextInt(3) == 0;
        Convex g = function(curved, 0.5);
        double multiplier = active ? random.nextDouble(0.2, 2) : 0;
        Arrays.setAll(gradient, j -> gradient[j] - multiplier * g.gradient[j]);
        double r = unit();
        lastPrice = -multiplier / r;
        Expression body = g.formula.times(r);
        double limit = r * (g.value + (active ? 0 : random.nextDouble(0.2, 2)));
        return model.require(
                "row", active && !curved && random.nextInt(3) == 0 ? body.equalTo(limit) : body.atMost(limit));
    }

    /** A linear function, plus a strictly convex term in each of a share of the variables. */
    private Convex function(boolean curved, double share) {
        double[] slopes = random.doubles(u.length, -2, 2).toArray();
        Expression formula = Expression.dot(slopes, u);
        double value = DenseVectors.dot(slopes, solution);
        for (int j = 0; j < u.length && curved; j++) {
            if (random.nextDouble() < share) {
                Convex term = term(u[j], solution[j]);
                formula = formula.plus(term.formula);
                value += term.value;
                slopes[j] += term.gradient[0];
            }
        }
        return new Convex(formula, value, slopes);
    }

    private Convex term(Expression v, double at) {
        double a = random.nextDouble(0.5, 2);
        return switch (kind == Kind.SMOOTH ? random.nextInt(7) : 0) {
            case 0 -> term(v.minus(a).square(), (at - a) * (at - a), 2 * (at - a));
            case 1 -> term(v.times(a).exp(), Math.exp(a * at), a * Math.exp(a * at));
            case 2 -> term(v.log().times(-a), -a * Math.log(at), -a / at);
            case 3 -> term(v.pow(-a), Math.pow(at, -a), -a * Math.pow(at, -a - 1));
            case 4 -> term(v.sqrt().times(-a), -a * Math.sqrt(at), -a / 2 / Math.sqrt(at));
            case 5 -> term(v.times(v.log()), at * Math.log(at), Math.log(at) + 1);
            default -> term(v.pow(3), Math.pow(at, 3), 3 * at * at);
        };
    }

    private static Convex term(Expression formula, double value, double slope) {
        return new Convex(formula, value, new double[] {slope});
    }
}
