package org.equicone.api.explain;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.equicone.api.Point;
import org.equicone.api.Result;
import org.equicone.api.Settings;
import org.equicone.api.Solver;
import org.equicone.api.SparseMatrix;
import org.equicone.api.Status;
import org.equicone.api.explain.FarkasSystem.Member;

/**
 * Shrinks a conflict. An elastic program proposes a small one, and a deletion filter then leaves out what it can
 * (Chinneck, "Feasibility and Infeasibility in Optimization", 2008). A set is adopted only with a checked certificate.
 */
final class ConflictSearch {
    /** Work is counted in Newton steps times entries, so that the outcome does not depend on the machine's speed. */
    private static final double LEAST_WORK = 1e7;

    private static final double WORK_PER_ORIGINAL = 5;

    /** What a step costs beside its entries. */
    private static final int OVERHEAD = 200;

    /** The least limit on the steps of one solve. */
    private static final int STEPS = 200;

    /** The shares of the largest weight below which an elastic program's duals are taken for zero, in turn. */
    private static final double[] THRESHOLDS = {1e-6, 1e-9, 1e-12};

    private final FarkasSystem system;
    private final Solver solver;
    private final long start = System.nanoTime();
    private double workLeft;
    private List<Member> members;
    private double[] ray;
    private Point certificate;

    ConflictSearch(FarkasSystem system, Result result, Solver solver) {
        this.system = system;
        this.solver = solver.withSettings(solver.settings()
                .withListener(progress -> {})
                .withIterationLimit(Math.max(STEPS, 2 * result.iterations())));
        workLeft = Math.max(LEAST_WORK, WORK_PER_ORIGINAL * work(result, system.transposed));
        ray = system.ray;
        members = support(system.members, ray, 0);
        certificate = result.certificate().orElseThrow();
    }

    Conflict run() {
        proposeByElasticProgram();
        boolean irreducible = deletionFilter();
        return new Conflict(members, certificate, irreducible);
    }

    private void proposeByElasticProgram() {
        if (members.size() <= 2 || !hasTime()) {
            return;
        }
        Subsystem elastic = new Subsystem(system, members, true);
        double[] duals = elastic.ray(solve(elastic).y());
        int tried = 0;
        for (double threshold : THRESHOLDS) {
            List<Member> proposal = support(members, duals, threshold);
            if (proposal.size() > tried && proposal.size() < members.size() && test(proposal) == Status.INFEASIBLE) {
                return;
            }
            tried = proposal.size();
        }
    }

    /**
     * Tries to leave out the lightest members, in groups that double after a success and halve after a failure. Returns
     * whether every member that is left has been shown to be needed.
     */
    private boolean deletionFilter() {
        Set<Member> needed = new HashSet<>();
        Set<Member> tried = new HashSet<>();
        int group = 1;
        while (hasTime()) {
            List<Member> candidates = members.stream()
                    .filter(member -> !tried.contains(member))
                    .sorted(Comparator.comparingDouble(member -> system.weight(member, ray)))
                    .limit(group)
                    .toList();
            if (candidates.isEmpty()) {
                break;
            }
            List<Member> rest = new ArrayList<>(members);
            rest.removeAll(new HashSet<>(candidates));
            Status status = test(rest);
            if (status == Status.INFEASIBLE) {
                group = 2 * candidates.size();
            } else if (candidates.size() > 1) {
                group = candidates.size() / 2;
            } else {
                tried.addAll(candidates);
                needed.addAll(status == Status.SOLVED ? candidates : List.of());
            }
        }
        return needed.containsAll(members);
    }

    /** Whether some members can hold together. If they provably cannot, they become the conflict. */
    private Status test(List<Member> subset) {
        if (subset.isEmpty()) {
            return Status.SOLVED;
        }
        Subsystem subsystem = new Subsystem(system, subset, false);
        Result result = solve(subsystem);
        if (result.status() != Status.INFEASIBLE) {
            return result.status();
        }
        double[] found = subsystem.ray(result.certificate().orElseThrow().y());
        Optional<Point> checked = system.certificate.apply(found);
        if (checked.isEmpty()) {
            return Status.STALLED;
        }
        certificate = checked.get();
        ray = found;
        members = support(subset, found, 0);
        return Status.INFEASIBLE;
    }

    private Result solve(Subsystem subsystem) {
        Settings settings = solver.settings();
        Result result = solver.withSettings(
                        timeLeft().map(settings::withTimeLimit).orElse(settings))
                .solve(subsystem.program);
        workLeft -= work(result, subsystem.program.a());
        return result;
    }

    private boolean hasTime() {
        return workLeft > 0
                && !Thread.currentThread().isInterrupted()
                && timeLeft().filter(Duration::isZero).isEmpty();
    }

    private Optional<Duration> timeLeft() {
        return solver.settings()
                .timeLimit()
                .map(limit -> limit.minusNanos(System.nanoTime() - start))
                .map(left -> left.isNegative() ? Duration.ZERO : left);
    }

    /** The members on which a ray relies for more than a share of the largest weight. */
    private List<Member> support(List<Member> among, double[] u, double share) {
        double least = share
                * among.stream()
                        .mapToDouble(member -> system.weight(member, u))
                        .max()
                        .orElse(0);
        return among.stream().filter(member -> system.weight(member, u) > least).toList();
    }

    /** Set-up counts as one more step. */
    private static double work(Result result, SparseMatrix matrix) {
        return (result.iterations() + 1.0) * (OVERHEAD + matrix.pattern().entries() + matrix.rows() + matrix.columns());
    }
}
