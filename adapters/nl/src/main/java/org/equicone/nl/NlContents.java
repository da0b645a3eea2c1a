package org.equicone.nl;

import java.util.BitSet;
import java.util.List;
import org.equicone.model.expr.Expr;
import org.equicone.model.form.Unknown;

/**
 * What the segments of a file hold.
 *
 * @param leaves the one node of each variable
 * @param objective the first objective, or 0
 * @param sense 1 to minimise, −1 to maximise, and 0 without an objective
 * @param inExpressions the variables that occur outside the linear terms of rows and objectives
 * @param started the variables for which the file gives a start
 */
record NlContents(
        List<Unknown> variables,
        List<Expr> leaves,
        List<NlRow> rows,
        NlRow objective,
        int sense,
        BitSet inExpressions,
        BitSet started) {}
