package org.equicone.newton.presolve;

import java.util.ArrayList;
import java.util.List;
import org.equicone.newton.problem.StandardForm;

/** Rounds of {@link SubstitutionPass}, for as long as they pay. Only conic programs are reduced. */
public final class Presolve {
    private static final int MOST_ROUNDS = 4;

    /** A round copies the matrix, so another follows only if this share of the rows went. */
    private static final double WORTHWHILE = 0.02;

    public final StandardForm reduced;

    /** The reduced objective plus this is the original one. */
    public final double offset;

    private final List<SubstitutionPass> rounds = new ArrayList<>();

    public Presolve(StandardForm original, boolean enabled) {
        StandardForm current = original;
        double lost = 0;
        boolean pays = enabled && original.kind() == StandardForm.Kind.PROGRAM;
        while (pays && rounds.size() < MOST_ROUNDS) {
            SubstitutionPass round = new SubstitutionPass(current);
            rounds.add(round);
            pays = current.rows() - round.reduced.rows() > WORTHWHILE * current.rows();
            current = round.reduced;
            lost += round.offset;
        }
        reduced = current;
        offset = lost;
    }

    public double[] reduce(double[] point) {
        double[] current = point;
        for (SubstitutionPass round : rounds) {
            current = round.reduce(current);
        }
        return current;
    }

    public double[] restore(double[] point) {
        double[] current = point;
        for (int k = rounds.size() - 1; k >= 0; k--) {
            current = rounds.get(k).restore(current);
        }
        return current;
    }
}
