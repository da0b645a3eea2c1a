package org.equicone.api.explain;

import java.util.List;
import java.util.Optional;
import org.equicone.api.ConicProgram;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Soccp;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.equicone.api.VariationalInequality;
import org.equicone.api.wording.ConflictSentence;

/**
 * Why a problem has no solution: a small set of conditions that cannot hold together, or a small set of variables along
 * which the objective improves without end. It comes with a certificate of its own, which uses nothing outside the set
 * and has passed the same check as the result's. A problem may have other such sets too.
 *
 * @since 1.1
 */
public final class Explanation {
    private final Status status;
    private final List<String> names;
    private final int[] conditions;
    private final int[] variables;
    private final Point certificate;
    private final boolean irreducible;

    private Explanation(Status status, FarkasSystem system, Conflict conflict) {
        this.status = status;
        names = system.names(conflict.members());
        conditions = system.indices(conflict.members(), FarkasSystem.Role.CONDITION);
        variables = system.indices(conflict.members(), FarkasSystem.Role.VARIABLE);
        certificate = conflict.certificate();
        irreducible = conflict.irreducible();
    }

    /**
     * {@return the explanation of an infeasible or unbounded result; empty for any other} The search solves parts of the
     * problem, with about five times the work of the result's solve at most, or a few seconds' worth if that is more. It
     * also ends at the solver's time limit and on interruption, with the smallest set found so far.
     *
     * @param problem the problem that was solved
     * @param result its result
     * @param solver a solver of conic programs; its listener is not called
     * @throws InvalidInputException if the result's certificate does not hold for this problem
     */
    public static Optional<Explanation> of(Problem problem, Result result, Solver solver) {
        return result.certificate().map(certificate -> {
            FarkasSystem system = FarkasSystems.of(problem, result.status(), certificate);
            return new Explanation(result.status(), system, new ConflictSearch(system, result, solver).run());
        });
    }

    /** {@return {@link Status#INFEASIBLE} or {@link Status#UNBOUNDED}} */
    public Status status() {
        return status;
    }

    /** {@return the names of the {@link #conditions()}, with one name for each cone, and then of the {@link #variables()}} */
    public List<String> names() {
        return names;
    }

    /** {@return the rows of the problem's cones that conflict, rising; a cone that is not linear comes whole} */
    public int[] conditions() {
        return conditions.clone();
    }

    /**
     * {@return the entries of x that take part, rising}
     *
     * <ul>
     *   <li>In an unbounded {@link ConicProgram}, those that run away.
     *   <li>In a {@link Soccp}, those whose membership of the cone conflicts with the conditions on F(x).
     *   <li>In a {@link VariationalInequality} with a feasible set, those whose entry of F cannot be balanced.
     * </ul>
     */
    public int[] variables() {
        return variables.clone();
    }

    /** {@return the ray, as {@link Result#certificate()} describes it, with zeros outside the set} */
    public Point certificate() {
        return certificate;
    }

    /**
     * {@return whether the set has been shown to need each of its members} Without any one, the other conditions hold
     * together to the solver's tolerance, or the other variables cannot run away alone.
     */
    public boolean isIrreducible() {
        return irreducible;
    }

    @Override
    public String toString() {
        return ConflictSentence.of(status == Status.UNBOUNDED, names);
    }
}
