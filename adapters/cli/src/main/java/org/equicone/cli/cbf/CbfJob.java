package org.equicone.cli.cbf;

import java.util.List;
import java.util.function.Consumer;
import org.equicone.api.ConicProgram;
import org.equicone.api.Result;
import org.equicone.api.Session;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.equicone.cbf.CbfInstance;
import org.equicone.cli.format.Job;
import org.equicone.cli.format.Outcome;
import org.equicone.cli.format.Reason;

/** The instances of a CBF file, each solved from the answer to the one before. */
final class CbfJob implements Job {
    /** About the heap that a solve takes for each variable and row, and for each coefficient, with usual fill. */
    private static final long BYTES_PER_UNKNOWN = 700;

    private static final long BYTES_PER_COEFFICIENT = 200;

    private final List<CbfInstance> instances;

    /** Reading ends with the first program. The others are made in their turn, as a long sequence might not fit. */
    private final ConicProgram first;

    CbfJob(List<CbfInstance> instances) {
        this.instances = instances;
        first = instances.get(0).program();
    }

    @Override
    public void solve(Solver solver, Consumer<Outcome> outcomes) {
        Session session = solver.openSession();
        for (int k = 0; k < instances.size(); k++) {
            ConicProgram program = k == 0 ? first : instances.get(k).program();
            Result result = session.solve(program);
            outcomes.accept(new CbfOutcome(instances.get(k), result, Reason.of(program, result, solver)));
            if (result.status() == Status.CANCELLED) {
                return;
            }
        }
    }

    @Override
    public int instances() {
        return instances.size();
    }

    @Override
    public long memory() {
        return BYTES_PER_UNKNOWN * (first.variables() + first.cones().dimension())
                + BYTES_PER_COEFFICIENT * first.a().pattern().entries();
    }
}
