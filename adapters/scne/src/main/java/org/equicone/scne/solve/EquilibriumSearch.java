package org.equicone.scne.solve;

import java.util.ArrayList;
import java.util.List;
import org.equicone.api.Point;
import org.equicone.api.Result;
import org.equicone.api.Status;
import org.equicone.api.VariationalInequality;
import org.equicone.scne.analysis.AmbiguitySearch;
import org.equicone.scne.analysis.Diagnosis;
import org.equicone.scne.analysis.EquilibriumSelection;
import org.equicone.scne.analysis.Monotonicity;
import org.equicone.scne.analysis.ResultWarnings;
import org.equicone.scne.analysis.ShortageSearch;
import org.equicone.scne.check.Conditions;
import org.equicone.scne.check.Evaluation;
import org.equicone.scne.estimate.MeasuredSizes;
import org.equicone.scne.estimate.RoughEquilibrium;
import org.equicone.scne.model.Ambiguity;
import org.equicone.scne.model.Candidate;
import org.equicone.scne.model.Instance;
import org.equicone.scne.model.Sizes;
import org.equicone.scne.vi.CompiledEconomy;
import org.equicone.scne.vi.NetworkField;
import org.equicone.scne.vi.NetworkReformulation;
import org.equicone.scne.vi.Units;
import org.equicone.scne.view.EquilibriumView;
import org.equicone.scne.view.ResultFigures;
import org.equicone.search.Refinement;
import org.equicone.search.SolveSeries;
import org.equicone.search.Stage;
import org.jspecify.annotations.Nullable;

/**
 * One search for an equilibrium: reformulate, solve, check the answer in the model's own terms, and where there are many,
 * select one. The solver measures in estimated units, so an answer that it accepts may still fail the check. It is then
 * solved again: in the sizes that it shows, if the estimate was far off, and else to a tighter tolerance.
 */
public final class EquilibriumSearch {
    /** A warm start, or a model that may run away, gets this many steps before something else is tried. */
    private static final int PATIENCE = 50;

    /** A solve shows sizes down to about its tolerance, so a few rounds reach any that the numbers can hold. */
    private static final int RESIZINGS = 3;

    /** A solve that fails with a smaller error than this has shown the sizes, and is a good start. */
    private static final double NEARLY = 1e-2;

    /** The shares of its size, in tolerances, under which a number is rounded to zero; the first that passes is taken. */
    private static final double[] ZEROS = {10, 0, 1e4};

    /** In the selection, the least share of a size that counts as zero; and the least tolerance of a solve. */
    private static final double LEAST = 1e-9;

    private static final double FINEST = 1e-14;

    private final SolveSeries series;
    private final Instance instance;
    private final CompiledEconomy compiled;
    private final double tolerance;
    private final Diagnosis diagnosis;
    private @Nullable Solution solution;

    /** How a solve ended, a rounded point that came of it, and what the check makes of that. */
    private record Attempt(NetworkReformulation form, Result result, Point point, Conditions conditions, Sizes sizes) {
        double error() {
            return conditions.error();
        }

        boolean hasOtherSizes() {
            return sizes != form.units().sizes;
        }
    }

    /** A solver's solution, to start a neighbouring model from. */
    public record Solution(Point point, Units units) {}

    public EquilibriumSearch(CompiledEconomy compiled, Instance instance, SolveSeries series) {
        this.compiled = compiled;
        this.instance = instance;
        this.series = series;
        diagnosis = new Diagnosis(instance.economy);
        tolerance = series.tolerance();
    }

    /**
     * Most models take one solve. A shortage makes prices run away for as long as the solver is allowed, so a model that
     * can have one gets few steps before shortages are looked for.
     */
    public EquilibriumView fromNothing() {
        NetworkField field = compiled.field(instance);
        NetworkReformulation form = new NetworkReformulation(field, RoughEquilibrium.units(field));
        ShortageSearch shortages = new ShortageSearch(instance);
        int steps = shortages.isCertain() ? 0 : shortages.isPossible() ? PATIENCE : Integer.MAX_VALUE;
        Attempt first = attempt(form, null, series.stage("").atMost(steps));
        if (shortages.isCertain() || (shortages.isPossible() && !passes(first))) {
            shortages.find(series.stage("shortages").withTolerance(LEAST), diagnosis);
        }
        Attempt best = inOwnSizes(first);
        if (!isFinal(best) && first.result().status() == Status.ITERATION_LIMIT) {
            best = better(best, inOwnSizes(attempt(form, null, series.stage("more steps"))));
        }
        return conclude(best);
    }

    /** Solves from a guess, and if that leads nowhere, from nothing. */
    EquilibriumView from(Solution guess) {
        NetworkReformulation form = new NetworkReformulation(compiled.field(instance), guess.units());
        if (form.fits(guess.point())) {
            Attempt warm = attempt(
                    form, form.withWorstCases(guess.point()), series.stage("").atMost(PATIENCE));
            if (passes(warm) || !series.canGoOn()) {
                return conclude(warm);
            }
        }
        return fromNothing();
    }

    /** The solver's point, after a search that found an equilibrium; else null. */
    public @Nullable Solution solution() {
        return solution;
    }

    private Attempt inOwnSizes(Attempt first) {
        Attempt best = first;
        Attempt last = first;
        for (int round = 0;
                round < RESIZINGS
                        && !isFinal(best)
                        && (last.hasOtherSizes() || (last.error() <= Math.min(best.error(), NEARLY)));
                round++) {
            NetworkField field = compiled.field(instance);
            Units units = MeasuredSizes.units(field, last.conditions().evaluation, last.sizes());
            NetworkReformulation form = new NetworkReformulation(field, units);
            Stage stage = series.stage("own sizes")
                    .atMost(2 * PATIENCE)
                    .withTolerance(Math.max(FINEST, tolerance * form.finest()));
            last = attempt(form, form.converted(last.result().point(), last.form()), stage);
            best = better(best, last);
        }
        return best;
    }

    /** Solves from a start; without one, an affine problem is left to the solver, and another begins at the estimate. */
    private Attempt attempt(NetworkReformulation form, @Nullable Point given, Stage stage) {
        VariationalInequality problem = form.problem();
        boolean isAffine = problem.function().asAffine().isPresent();
        Result result = stage.solve(problem, given == null && !isAffine ? form.start() : given);
        Sizes sizes = form.units().sizes;
        Attempt first = checked(form, result, result.point(), sizes);
        Stage finer = series.stage("").atMost(PATIENCE);
        return Refinement.refine(
                finer,
                problem,
                result,
                next -> next == result ? first : checked(form, next, next.point(), sizes),
                Attempt::error);
    }

    /** Under a cost such as q·ln(q) no flow is zero, but one may be too small to tell from it; so that is tried too. */
    private Attempt checked(NetworkReformulation form, Result result, Point point, Sizes sizes) {
        Attempt best = evaluated(form, result, form.rounded(point, ZEROS[0] * tolerance, sizes), null);
        for (int k = 1; k < ZEROS.length && !passes(best); k++) {
            Attempt next = evaluated(form, result, form.rounded(point, ZEROS[k] * tolerance, sizes), null);
            best = next.error() < best.error() ? next : best;
        }
        if (passes(best) || form.problem().function().asAffine().isPresent()) {
            return best;
        }
        Attempt lifted = evaluated(form, result, best.point(), best.sizes());
        return passes(lifted) ? lifted : best;
    }

    private Attempt evaluated(NetworkReformulation form, Result result, Point point, @Nullable Sizes lifted) {
        Conditions conditions = new Conditions(new Evaluation(instance, form.candidate(point), tolerance, lifted));
        return new Attempt(form, result, point, conditions, MeasuredSizes.of(conditions, form.units().sizes));
    }

    private EquilibriumView conclude(Attempt found) {
        Status status = status(found);
        Attempt shown = found;
        Ambiguity ambiguity = new Ambiguity();
        if (status == Status.SOLVED) {
            solution = new Solution(found.result().point(), found.form().units());
            Stage stage = series.stage("selection").withTolerance(Math.min(LEAST, tolerance / ZEROS[0]));
            double negligible = Math.max(LEAST, ZEROS[0] * tolerance);
            EquilibriumSelection selection = new EquilibriumSelection(found.form(), found.sizes(), stage, negligible);
            shown = ifItPasses(selection.withoutDrift(shown.point()), shown);
            shown = ifItPasses(selection.onCurves(shown.point()), shown);
            shown = hasWaste(shown, negligible) ? ifItPasses(selection.leastWaste(shown.point()), shown) : shown;
            AmbiguitySearch open = new AmbiguitySearch(selection, shown.point());
            ambiguity = open.found;
            shown = ifItPasses(selection.lowestPrices(open), shown);
            open.findLosses(shown.point(), shown.conditions().evaluation);
        }
        Evaluation trade = shown.conditions().evaluation;
        if (status == Status.INFEASIBLE) {
            found.result().certificate().ifPresent(proof -> diagnosis.explain(found.form(), proof));
            trade = new Evaluation(instance, Candidate.none(instance.economy), tolerance);
        }
        ResultFigures figures = new ResultFigures(trade, ambiguity, shown.sizes(), tolerance);
        List<String> warnings = new ArrayList<>(instance.economy.warnings);
        if (status != Status.CANCELLED) {
            warnings.addAll(Monotonicity.warnings(found.form(), found.point()));
        }
        if (status == Status.SOLVED) {
            ResultWarnings.addWarnings(figures, ambiguity, warnings);
        }
        String advice = diagnosis.advice(status, shown.conditions());
        return new EquilibriumView(
                figures,
                status,
                series.solverId(),
                series.steps(),
                series.seconds(),
                shown.error(),
                advice,
                List.copyOf(warnings),
                diagnosis.shortages());
    }

    private Attempt ifItPasses(@Nullable Point proposal, Attempt otherwise) {
        Attempt attempt = proposal == null
                ? otherwise
                : checked(otherwise.form(), otherwise.result(), proposal, otherwise.sizes());
        return passes(attempt) ? attempt : otherwise;
    }

    private boolean hasWaste(Attempt attempt, double negligible) {
        Evaluation trade = attempt.conditions().evaluation;
        for (int market = 0; market < instance.economy.markets.size(); market++) {
            if (trade.waste(market) > negligible * trade.given(market)) {
                return true;
            }
        }
        return false;
    }

    /** The check has the last word, unless there is a proof that the model has no equilibrium. */
    private Status status(Attempt attempt) {
        Status claimed = attempt.result().status();
        if (!diagnosis.shortages().isEmpty() || claimed == Status.INFEASIBLE) {
            return Status.INFEASIBLE;
        }
        Status failed = claimed == Status.EVALUATION_ERROR ? claimed : Status.shortOf(tolerance, attempt.error());
        return passes(attempt) ? Status.SOLVED : series.failure(failed);
    }

    private Attempt better(Attempt one, Attempt other) {
        return other.error() <= one.error() || status(other).isVerdict() ? other : one;
    }

    private boolean passes(Attempt attempt) {
        return attempt.error() <= tolerance;
    }

    private boolean isFinal(Attempt attempt) {
        return status(attempt).isVerdict() || !series.canGoOn();
    }
}
