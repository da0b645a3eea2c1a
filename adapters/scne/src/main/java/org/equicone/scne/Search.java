package org.equicone.scne;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.equicone.api.Point;
import org.equicone.api.Result;
import org.equicone.api.Session;
import org.equicone.api.Settings;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.equicone.api.VariationalInequality;
import org.equicone.scne.check.Accounts;
import org.equicone.scne.check.Conditions;
import org.equicone.scne.check.Ledger;
import org.equicone.scne.model.Network;
import org.equicone.scne.model.Trade;
import org.equicone.scne.vi.Reformulation;
import org.equicone.scne.vi.Units;
import org.jspecify.annotations.Nullable;

/**
 * One search for an equilibrium: reformulate, solve, and check the answer in the model's own terms. The solver measures
 * in estimated units, so an answer that it accepts may still fail the check; it then goes on from there, in the units
 * that the answer shows and to a finer scale.
 */
final class Search {
    private static final int REFINEMENTS = 3;
    private static final double FINER = 0.03;

    private final long started = System.nanoTime();
    private final Network network;
    private final Solver solver;
    private final Session session;
    private final Settings settings;
    private int attempts;
    private int iterations;
    private @Nullable Attempt best;

    /** A solver's answer, and what the check makes of it. */
    private record Attempt(Reformulation form, Result result, Accounts accounts, Conditions conditions) {}

    /** A solution, to start a neighbouring model from. */
    record Solution(Point point, Units units) {}

    Search(Network network, Solver solver, Session session) {
        this.network = network;
        this.solver = solver;
        this.session = session;
        settings = solver.settings();
    }

    Equilibrium fromNothing() {
        Reformulation form = new Reformulation(network, null);
        refine(attempt(form, null, 1), false);
        if (best().form().isRelaxed() && !passes(best()) && !isCutShort(best())) {
            best = null;
            refine(attempt(new Reformulation(network, null, true), null, 1), true);
        }
        return equilibrium();
    }

    /** Solves from a guess, and if that leads nowhere, from nothing. */
    Equilibrium from(Solution guess) {
        Reformulation form = new Reformulation(network, guess.units());
        if (form.fits(guess.point())) {
            refine(attempt(form, form.withWorstCases(guess.point()), 1), false);
            boolean disproved = best().result().status() == Status.INFEASIBLE
                    && !best().form().isRelaxed();
            if (passes(best()) || disproved || isCutShort(best())) {
                return equilibrium();
            }
            best = null;
        }
        return fromNothing();
    }

    Solution solution() {
        return new Solution(best().result().point(), best().form().units());
    }

    private void refine(Attempt first, boolean complete) {
        Attempt last = first;
        double scale = 1;
        for (int round = 0;
                round < REFINEMENTS && !passes(last) && isNear(last.result().status());
                round++) {
            Reformulation form = last.form();
            Units shown =
                    new Units(last.conditions().flowSize(), last.conditions().priceSize());
            if (!shown.isNear(form.units())) {
                form = new Reformulation(network, shown, complete);
            } else if (last.result().isSolved()) {
                double reached = last.result().residuals().largest() / settings.tolerance();
                scale *= FINER * Math.max(FINER, Math.min(1, reached));
            } else {
                return;
            }
            Point point = last.result().point();
            last = attempt(
                    form, form.fits(point) ? form.convert(point, last.form().units()) : null, scale);
        }
    }

    /** Solves from a start; without one, an affine problem is left to the solver, and another begins at the estimate. */
    private Attempt attempt(Reformulation form, @Nullable Point given, double scale) {
        VariationalInequality problem = form.problem().withScale(scale);
        Point start = given == null && problem.function().asAffine().isEmpty() ? form.start() : given;
        Session next =
                attempts++ == 0 ? session : solver.withSettings(remaining()).openSession();
        Result result = start == null ? next.solve(problem) : next.solve(problem, start);
        iterations += result.iterations();
        Attempt attempt = checked(form, result);
        if (best == null
                || isCutShort(attempt)
                || attempt.conditions().error() <= best.conditions().error()) {
            best = attempt;
        }
        return attempt;
    }

    /** Under a cost such as q·ln(q) no flow is zero, but one may be too small to tell from it; so that is tried too. */
    private Attempt checked(Reformulation form, Result result) {
        Trade trade = form.trade(result.point());
        Accounts accounts = new Accounts(network, trade);
        Attempt exact = new Attempt(form, result, accounts, new Conditions(accounts));
        if (passes(exact) || form.problem().function().asAffine().isPresent()) {
            return exact;
        }
        Accounts lifted = new Accounts(
                network, trade, settings.tolerance() * exact.conditions().flowSize() / 2);
        Attempt nearby = new Attempt(form, result, lifted, new Conditions(lifted));
        return passes(nearby) ? nearby : exact;
    }

    /** The user's limits hold for the whole search. */
    private Settings remaining() {
        Settings rest = settings.withIterationLimit(Math.max(0, settings.iterationLimit() - iterations));
        if (settings.timeLimit().isEmpty()) {
            return rest;
        }
        Duration left = settings.timeLimit().get().minusNanos(System.nanoTime() - started);
        return rest.withTimeLimit(left.isNegative() ? Duration.ZERO : left);
    }

    private Attempt best() {
        return Objects.requireNonNull(best);
    }

    private boolean passes(Attempt attempt) {
        return attempt.conditions().error() <= settings.tolerance();
    }

    private static boolean isNear(Status status) {
        return status == Status.SOLVED || status == Status.ALMOST_SOLVED;
    }

    private static boolean isCutShort(Attempt attempt) {
        Status status = attempt.result().status();
        return status == Status.CANCELLED || status == Status.TIME_LIMIT || status == Status.ITERATION_LIMIT;
    }

    private Equilibrium equilibrium() {
        Attempt attempt = best();
        Conditions conditions = attempt.conditions();
        Status status = status(attempt);
        List<String> warnings = new ArrayList<>(network.warnings());
        if (status != Status.CANCELLED) {
            warnings.addAll(attempt.form().monotonicityWarnings(attempt.result().point()));
        }
        Ledger ledger = new Ledger(attempt.accounts(), settings.tolerance() * conditions.flowSize());
        return new Equilibrium(
                network,
                ledger,
                new Equilibrium.Verdict(
                        status,
                        attempt.result().solver(),
                        iterations,
                        (System.nanoTime() - started) / 1e9,
                        conditions.error(),
                        advice(status, conditions),
                        List.copyOf(warnings)));
    }

    /** The check has the last word, unless the solver was cut short or has proved that there is no equilibrium. */
    private Status status(Attempt attempt) {
        Status claimed = attempt.result().status();
        if (!isNear(claimed) && claimed != Status.STALLED) {
            return claimed;
        } else if (passes(attempt)) {
            return Status.SOLVED;
        }
        return Status.shortOf(settings.tolerance(), attempt.conditions().error());
    }

    private static String advice(Status status, Conditions conditions) {
        if (status == Status.SOLVED) {
            return "";
        } else if (status == Status.INFEASIBLE) {
            return "The model has no equilibrium. Look for a demand that no price brings within the links and"
                    + " capacities, or a cost that falls without end.";
        }
        String worst = "The worst condition is that " + conditions.worst() + ". ";
        if (status == Status.ALMOST_SOLVED) {
            return worst + "A looser tolerance would accept this point.";
        } else if (status == Status.STALLED || status == Status.EVALUATION_ERROR) {
            return worst + "The model may have no equilibrium: check the formulas there, or try another solver.";
        }
        return worst + "Allow more steps or time; if many steps bring no progress, the model may have no equilibrium.";
    }
}
