package org.equicone.scne.solve;

import java.util.ArrayList;
import java.util.List;
import org.equicone.api.Point;
import org.equicone.api.Result;
import org.equicone.api.Session;
import org.equicone.api.Settings;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.equicone.api.VariationalInequality;
import org.equicone.scne.analysis.Advice;
import org.equicone.scne.analysis.EquilibriumSelection;
import org.equicone.scne.analysis.Monotonicity;
import org.equicone.scne.analysis.ShortageSearch;
import org.equicone.scne.check.Conditions;
import org.equicone.scne.check.Evaluation;
import org.equicone.scne.estimate.RoughEquilibrium;
import org.equicone.scne.model.Ambiguity;
import org.equicone.scne.model.Candidate;
import org.equicone.scne.model.Instance;
import org.equicone.scne.result.Shortage;
import org.equicone.scne.vi.CompiledEconomy;
import org.equicone.scne.vi.NetworkField;
import org.equicone.scne.vi.NetworkReformulation;
import org.equicone.scne.vi.Units;
import org.equicone.scne.view.EquilibriumView;
import org.equicone.scne.view.ResultFigures;
import org.equicone.scne.view.SearchOutcome;
import org.jspecify.annotations.Nullable;

/**
 * One search for an equilibrium: reformulate, solve, check the answer in the model's own terms, and where there are many,
 * select one. The solver measures in estimated units, so an answer that it accepts may still fail the check; it is then
 * refined, by a solve from that answer to a finer scale.
 */
public final class EquilibriumSearch {
    /** A warm start, or a model that may run away, gets this many steps before something else is tried. */
    static final int PATIENCE = 50;

    /** The stages of the homotopy. Mark-ups change the most when they first appear. */
    private static final List<Double> POWER_SHARES = List.of(0.0, 0.1, 0.3, 0.6);

    /** Each refinement asks for this share of the residual that the solver reached. */
    private static final double FINER = 0.03;

    private static final int REFINEMENTS = 3;

    /** In a complementary pair a side counts as zero up to this many times the tolerance, and at least up to LEAST. */
    private static final double ZERO = 10;

    private static final double LEAST = 1e-9;

    private final SearchLimits limits;
    private final CompiledEconomy compiled;
    private final Instance instance;

    private final Settings settings;

    private @Nullable Solution solution;

    /** A point of a reformulation, how the solve that led there ended, and what the check makes of it. */
    private record Attempt(
            NetworkReformulation form, Result result, Point point, Evaluation evaluation, Conditions conditions) {}

    /** A solver's solution, to start a neighbouring model from. */
    public record Solution(Point point, Units units) {}

    public EquilibriumSearch(CompiledEconomy compiled, Instance instance, Solver solver) {
        this.compiled = compiled;
        this.instance = instance;
        limits = new SearchLimits(solver);
        settings = solver.settings();
    }

    /**
     * Most models take one solve. A shortage makes prices run away for as long as the solver is allowed, and so may
     * nonlinear mark-ups; a model that can have either gets few steps at first, and then the remedy for each.
     */
    public EquilibriumView fromNothing() {
        NetworkField field = compiled.field(instance);
        NetworkReformulation form = new NetworkReformulation(field, RoughEquilibrium.units(field));
        ShortageSearch shortages = new ShortageSearch(instance);
        boolean patient = !shortages.isPossible() && !form.hasNonlinearMarkUps();
        int steps = patient ? Integer.MAX_VALUE : shortages.isCertain() ? 0 : PATIENCE;
        Attempt first = refined(attempt(form, null, 1, limits.session(steps)));
        if (patient || isFinal(first)) {
            return conclude(first, List.of());
        }
        List<Shortage> found =
                shortages.find(limits.auxiliarySolver(Settings.defaults().tolerance()));
        if (!found.isEmpty() || limits.isOutOfSteps()) {
            return conclude(first, found);
        }
        Attempt next = form.hasNonlinearMarkUps() ? byMarketPowerHomotopy(form) : first;
        if (!isFinal(next) && !limits.isOutOfSteps() && first.result().status() == Status.ITERATION_LIMIT) {
            next = refined(attempt(form, null, 1, limits.session(Integer.MAX_VALUE)));
        }
        return conclude(next, found);
    }

    /** Solves the competitive model, and follows its equilibrium as the firms take up their market power. */
    private Attempt byMarketPowerHomotopy(NetworkReformulation form) {
        Point point = null;
        for (double share : POWER_SHARES) {
            Attempt stage = attempt(
                    new NetworkReformulation(compiled.field(instance, share), form.units()),
                    point,
                    1,
                    limits.session(2 * PATIENCE));
            point = isNear(stage.result().status()) ? stage.point() : point;
        }
        return refined(attempt(form, point, 1, limits.session(2 * PATIENCE)));
    }

    /** Solves from a guess in a session, and if that leads nowhere, from nothing. */
    EquilibriumView from(Solution guess, Session session) {
        NetworkReformulation form = new NetworkReformulation(compiled.field(instance), guess.units());
        if (form.fits(guess.point())) {
            Attempt warm = refined(attempt(form, form.withWorstCases(guess.point()), 1, session));
            if (isFinal(warm) || limits.isOutOfSteps()) {
                return conclude(warm, List.of());
            }
        }
        return fromNothing();
    }

    /** The solver's point, after a search that found an equilibrium; else null. */
    @Nullable
    public Solution solution() {
        return solution;
    }

    private Attempt refined(Attempt first) {
        Attempt best = first;
        Attempt last = first;
        double scale = 1;
        for (int round = 0;
                round < REFINEMENTS && !passes(last) && last.result().isSolved();
                round++) {
            double reached = last.result().residuals().largest() / settings.tolerance();
            scale *= FINER * Math.max(FINER, Math.min(1, reached));
            last = attempt(last.form(), last.point(), scale, limits.session(PATIENCE));
            boolean better = last.conditions().error() <= best.conditions().error();
            best = better || isStopped(last) || limits.isOutOfSteps() ? last : best;
        }
        return best;
    }

    /** Solves from a start; without one, an affine problem is left to the solver, and another begins at the estimate. */
    private Attempt attempt(NetworkReformulation form, @Nullable Point given, double scale, Session session) {
        VariationalInequality problem = form.problem().withScale(scale);
        Point start = given == null && problem.function().asAffine().isEmpty() ? form.start() : given;
        Result result = start == null ? session.solve(problem) : session.solve(problem, start);
        limits.count(result.iterations());
        return checked(form, result, result.point());
    }

    /** Under a cost such as q·ln(q) no flow is zero, but one may be too small to tell from it; so that is tried too. */
    private Attempt checked(NetworkReformulation form, Result result, Point point) {
        Candidate candidate = form.candidate(point);
        Evaluation evaluation = new Evaluation(instance, candidate);
        Attempt exact = new Attempt(form, result, point, evaluation, new Conditions(evaluation));
        if (passes(exact) || form.problem().function().asAffine().isPresent()) {
            return exact;
        }
        Evaluation lifted = new Evaluation(
                instance, candidate, settings.tolerance() * exact.conditions().flowSize() / 2);
        Attempt nearby = new Attempt(form, result, point, lifted, new Conditions(lifted));
        return passes(nearby) ? nearby : exact;
    }

    private EquilibriumView conclude(Attempt found, List<Shortage> shortages) {
        Status status = shortages.isEmpty() ? status(found) : Status.INFEASIBLE;
        Attempt shown = found;
        Ambiguity ambiguity = new Ambiguity();
        if (status == Status.SOLVED) {
            solution = new Solution(found.point(), found.form().units());
            EquilibriumSelection selection = new EquilibriumSelection(
                    found.form(),
                    limits.auxiliarySolver(
                            Math.min(settings.tolerance(), Settings.defaults().tolerance()) / ZERO),
                    Math.max(LEAST, ZERO * settings.tolerance()));
            shown = ifItPasses(selection.onCurves(shown.point()), shown);
            shown = hasWaste(shown) ? ifItPasses(selection.leastWaste(shown.point()), shown) : shown;
            ambiguity = selection.ambiguity(shown.point());
            shown = ifItPasses(selection.lowestPrices(), shown);
        }
        Conditions conditions = shown.conditions();
        ResultFigures figures =
                new ResultFigures(shown.evaluation(), ambiguity, settings.tolerance() * conditions.flowSize());
        List<String> warnings = new ArrayList<>(instance.economy.warnings);
        if (status != Status.CANCELLED) {
            warnings.addAll(Monotonicity.warnings(found.form(), found.point()));
        }
        if (status == Status.SOLVED) {
            Advice.addWarnings(figures, ambiguity, warnings);
            Advice.warnOfUnits(shown.evaluation(), conditions, warnings);
        }
        return new EquilibriumView(
                figures,
                new SearchOutcome(
                        status,
                        found.result().solver(),
                        limits.iterations(),
                        limits.seconds(),
                        conditions.error(),
                        settings.tolerance(),
                        conditions.flowSize(),
                        conditions.priceSize(),
                        Advice.advice(status, conditions, shortages),
                        List.copyOf(warnings),
                        shortages));
    }

    private Attempt ifItPasses(@Nullable Point proposal, Attempt otherwise) {
        Attempt attempt = proposal == null ? otherwise : checked(otherwise.form(), otherwise.result(), proposal);
        return passes(attempt) ? attempt : otherwise;
    }

    private boolean hasWaste(Attempt attempt) {
        for (int market = 0; market < instance.economy.markets.size(); market++) {
            if (attempt.evaluation().waste(market)
                    > ZERO * settings.tolerance() * attempt.conditions().flowSize()) {
                return true;
            }
        }
        return false;
    }

    /** The check has the last word, unless the solver was cut short or has proved that there is no equilibrium. */
    private Status status(Attempt attempt) {
        Status claimed = attempt.result().status();
        boolean lostPatience = claimed == Status.ITERATION_LIMIT && !limits.isOutOfSteps();
        if (!isNear(claimed) && claimed != Status.STALLED && !lostPatience) {
            return claimed;
        }
        return passes(attempt)
                ? Status.SOLVED
                : Status.shortOf(settings.tolerance(), attempt.conditions().error());
    }

    private boolean passes(Attempt attempt) {
        return attempt.conditions().error() <= settings.tolerance();
    }

    private boolean isFinal(Attempt attempt) {
        return status(attempt) == Status.SOLVED || isStopped(attempt);
    }

    private static boolean isNear(Status status) {
        return status == Status.SOLVED || status == Status.ALMOST_SOLVED;
    }

    private static boolean isStopped(Attempt attempt) {
        Status status = attempt.result().status();
        return status == Status.CANCELLED || status == Status.TIME_LIMIT;
    }
}
