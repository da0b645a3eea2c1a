package org.equicone.scne.solve;

import java.util.ArrayList;
import java.util.List;
import org.equicone.api.Point;
import org.equicone.api.Result;
import org.equicone.api.Settings;
import org.equicone.api.Status;
import org.equicone.api.VariationalInequality;
import org.equicone.scne.analysis.Diagnosis;
import org.equicone.scne.analysis.EquilibriumSelection;
import org.equicone.scne.analysis.Monotonicity;
import org.equicone.scne.analysis.ResultWarnings;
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
import org.equicone.scne.view.NoiseFloor;
import org.equicone.scne.view.ResultFigures;
import org.equicone.search.Refinement;
import org.equicone.search.SolveSeries;
import org.equicone.search.Stage;
import org.jspecify.annotations.Nullable;

/**
 * One search for an equilibrium: reformulate, solve, check the answer in the model's own terms, and where there are many,
 * select one. The solver measures in estimated units, so an answer that it accepts may still fail the check; it is then
 * refined, by a solve from that answer to a tighter tolerance.
 */
public final class EquilibriumSearch {
    /** A warm start, or a model that may run away, gets this many steps before something else is tried. */
    static final int PATIENCE = 50;

    /** In a complementary pair a side counts as zero up to this many times the tolerance, and at least up to LEAST. */
    private static final double ZERO = 10;

    private static final double LEAST = 1e-9;

    private final SolveSeries series;
    private final CompiledEconomy compiled;
    private final Instance instance;

    private final double tolerance;

    private final Diagnosis diagnosis;
    private @Nullable Solution solution;

    /** A point of a reformulation, how the solve that led there ended, and what the check makes of it. */
    private record Attempt(
            NetworkReformulation form, Result result, Point point, Evaluation evaluation, Conditions conditions) {}

    /** A solver's solution, to start a neighbouring model from. */
    public record Solution(Point point, Units units) {}

    public EquilibriumSearch(CompiledEconomy compiled, Instance instance, SolveSeries series) {
        this.compiled = compiled;
        this.instance = instance;
        diagnosis = new Diagnosis(instance.economy);
        this.series = series;
        tolerance = series.tolerance();
    }

    /**
     * Most models take one solve. A shortage makes prices run away for as long as the solver is allowed, so a model
     * that can have one gets few steps before shortages are looked for.
     */
    public EquilibriumView fromNothing() {
        NetworkField field = compiled.field(instance);
        NetworkReformulation form = new NetworkReformulation(field, RoughEquilibrium.units(field));
        ShortageSearch shortages = new ShortageSearch(instance);
        boolean patient = !shortages.isPossible();
        int steps = patient ? Integer.MAX_VALUE : shortages.isCertain() ? 0 : PATIENCE;
        Attempt first = attempt(form, null, series.stage("").atMost(steps));
        if (patient || isFinal(first)) {
            return conclude(first);
        }
        shortages.find(
                series.stage("shortages").withTolerance(Settings.defaults().tolerance()), diagnosis);
        boolean goesOn = diagnosis.shortages().isEmpty()
                && series.canGoOn()
                && first.result().status() == Status.ITERATION_LIMIT;
        return conclude(goesOn ? attempt(form, null, series.stage("more steps")) : first);
    }

    /** Solves from a guess, and if that leads nowhere, from nothing. */
    EquilibriumView from(Solution guess) {
        NetworkReformulation form = new NetworkReformulation(compiled.field(instance), guess.units());
        if (form.fits(guess.point())) {
            Attempt warm = attempt(
                    form, form.withWorstCases(guess.point()), series.stage("").atMost(PATIENCE));
            if (isFinal(warm)) {
                return conclude(warm);
            }
        }
        return fromNothing();
    }

    /** The solver's point, after a search that found an equilibrium; else null. */
    public @Nullable Solution solution() {
        return solution;
    }

    /** Solves from a start; without one, an affine problem is left to the solver, and another begins at the estimate. */
    private Attempt attempt(NetworkReformulation form, @Nullable Point given, Stage stage) {
        VariationalInequality problem = form.problem();
        Result result = stage.solve(
                problem, given == null && problem.function().asAffine().isEmpty() ? form.start() : given);
        return Refinement.refine(
                stage.atMost(PATIENCE),
                problem,
                result,
                next -> checked(form, next, next.point()),
                next -> next.conditions().error());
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
                instance, candidate, tolerance * exact.conditions().flowSize() / 2);
        Attempt nearby = new Attempt(form, result, point, lifted, new Conditions(lifted));
        return passes(nearby) ? nearby : exact;
    }

    private EquilibriumView conclude(Attempt found) {
        List<Shortage> shortages = diagnosis.shortages();
        Status status = shortages.isEmpty() ? status(found) : Status.INFEASIBLE;
        Attempt shown = found;
        Ambiguity ambiguity = new Ambiguity();
        if (status == Status.SOLVED) {
            solution = new Solution(found.point(), found.form().units());
            EquilibriumSelection selection = new EquilibriumSelection(
                    found.form(),
                    series.stage("selection")
                            .withTolerance(
                                    Math.min(tolerance, Settings.defaults().tolerance()) / ZERO),
                    Math.max(LEAST, ZERO * tolerance));
            shown = ifItPasses(selection.onCurves(shown.point()), shown);
            shown = hasWaste(shown) ? ifItPasses(selection.leastWaste(shown.point()), shown) : shown;
            ambiguity = selection.ambiguity(shown.point());
            shown = ifItPasses(selection.lowestPrices(), shown);
        }
        Conditions conditions = shown.conditions();
        ResultFigures figures = new ResultFigures(
                shown.evaluation(),
                ambiguity,
                tolerance * conditions.flowSize(),
                new NoiseFloor(
                        ZERO * tolerance * conditions.flowSize(),
                        ZERO * tolerance * conditions.priceSize(),
                        ZERO * tolerance * conditions.flowSize() * conditions.priceSize()));
        List<String> warnings = new ArrayList<>(instance.economy.warnings);
        if (status != Status.CANCELLED) {
            warnings.addAll(Monotonicity.warnings(found.form(), found.point()));
        }
        if (status == Status.SOLVED) {
            ResultWarnings.addWarnings(figures, ambiguity, warnings);
            ResultWarnings.warnOfUnits(shown.evaluation(), conditions, warnings);
        }
        return new EquilibriumView(
                figures,
                status,
                series.solverId(),
                series.steps(),
                series.seconds(),
                conditions.error(),
                diagnosis.advice(status, conditions),
                List.copyOf(warnings),
                shortages);
    }

    private Attempt ifItPasses(@Nullable Point proposal, Attempt otherwise) {
        Attempt attempt = proposal == null ? otherwise : checked(otherwise.form(), otherwise.result(), proposal);
        return passes(attempt) ? attempt : otherwise;
    }

    private boolean hasWaste(Attempt attempt) {
        for (int market = 0; market < instance.economy.markets.size(); market++) {
            if (attempt.evaluation().waste(market)
                    > ZERO * tolerance * attempt.conditions().flowSize()) {
                return true;
            }
        }
        return false;
    }

    /** The check has the last word, unless the solver has proved that there is no equilibrium. */
    private Status status(Attempt attempt) {
        Status claimed = attempt.result().status();
        if (passes(attempt) || claimed == Status.INFEASIBLE) {
            return passes(attempt) ? Status.SOLVED : claimed;
        }
        boolean undefined = claimed == Status.EVALUATION_ERROR;
        return series.failure(
                undefined
                        ? claimed
                        : Status.shortOf(tolerance, attempt.conditions().error()));
    }

    private boolean passes(Attempt attempt) {
        return attempt.conditions().error() <= tolerance;
    }

    private boolean isFinal(Attempt attempt) {
        return passes(attempt) || !series.canGoOn();
    }
}
