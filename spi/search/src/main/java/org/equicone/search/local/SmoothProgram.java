package org.equicone.search.local;

import org.equicone.api.Result;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;

/** A smooth objective to minimise over constraints, as the local optimiser sees it. */
public interface SmoothProgram {
    double objective(double[] x);

    /** The optimality conditions: the variational inequality of the objective's gradient. */
    VariationalInequality conditions();

    /** The inequality of another function over the same constraints. */
    VariationalInequality conditionsWith(VectorFunction gradient);

    /** The caller's own verdict on a solution of the conditions. */
    Result checked(Result solution);
}
