package org.equicone.model.solve;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.equicone.api.Status;
import org.jspecify.annotations.Nullable;

/** The outcome of a solve, in a model's terms. The stages on the way back to the caller amend it in place. */
public final class ModelResult {
    /** For people: what it means that a point is only stationary. */
    public static final String STATIONARY = "The model is not known to be convex, so the point is only stationary:"
            + " it meets the optimality conditions, and a better one may exist.";

    Status status;
    String advice;
    String solver = "";
    int iterations;
    double residual;
    boolean onlyStationary;
    boolean hasMultipliers = true;
    double[] x;
    double[] duals;
    double[] reducedCosts;

    /** The search for the diagnosis, until it has run. */
    @Nullable
    Supplier<Optional<ModelDiagnosis>> search;

    private Optional<ModelDiagnosis> diagnosis = Optional.empty();

    /** A result whose duals are all 0. */
    ModelResult(Status status, String advice, double[] x, int entries) {
        this.status = status;
        this.advice = advice;
        this.x = x;
        duals = new double[entries];
        reducedCosts = new double[x.length];
    }

    /** Replaces the status by one that is no verdict. */
    ModelResult failed(Status other, String reason) {
        status = other;
        advice = reason;
        search = null;
        return this;
    }

    /** Drops the variables and entries that rewritings added. */
    void restrict(int variables, int entries) {
        x = Arrays.copyOf(x, variables);
        duals = Arrays.copyOf(duals, entries);
        reducedCosts = Arrays.copyOf(reducedCosts, variables);
    }

    public Status status() {
        return status;
    }

    /** For people: what went wrong; may be empty. */
    public String advice() {
        return advice;
    }

    /** The provider's id; empty if none was called. */
    public String solver() {
        return solver;
    }

    public int iterations() {
        return iterations;
    }

    public double residual() {
        return residual;
    }

    /** Whether a program that is not known to be convex was solved. */
    public boolean onlyStationary() {
        return onlyStationary;
    }

    /** False for a square system, whose duals and reduced costs are zeros that mean nothing. */
    public boolean hasMultipliers() {
        return hasMultipliers;
    }

    public double[] x() {
        return x;
    }

    /**
     * For each entry of each condition: a range's rate of change of the objective with its active limit, a cone's dual
     * vector, and 0 for the rest.
     */
    public double[] duals() {
        return duals;
    }

    /** For each variable, the rate of change of the objective with its active bound. */
    public double[] reducedCosts() {
        return reducedCosts;
    }

    /** Why the model is infeasible or unbounded. The first call searches for it, by further solves. */
    public synchronized Optional<ModelDiagnosis> diagnosis() {
        if (search != null) {
            diagnosis = search.get();
            search = null;
        }
        return diagnosis;
    }
}
