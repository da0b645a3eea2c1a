package org.equicone.newton;

import java.util.ArrayList;
import java.util.List;

/** Rounds of {@link Substitution}, for as long as they pay. Only conic programs are reduced. */
final class Presolve {
    private static final int MOST_ROUNDS = 4;

    /** A round copies the matrix, so another follows only if this share of the rows went. */
    private static final double WORTHWHILE = 0.02;

    final Inequality reduced;

    /** The reduced objective plus this is the original one. */
    final double offset;

    private final List<Substitution> rounds = new ArrayList<>();

    Presolve(Inequality original, boolean enabled) {
        Inequality current = original;
        double lost = 0;
        boolean pays = enabled && original.kind() == Inequality.Kind.PROGRAM;
        while (pays && rounds.size() < MOST_ROUNDS) {
            Substitution round = new Substitution(current);
            rounds.add(round);
            pays = current.rows() - round.reduced.rows() > WORTHWHILE * current.rows();
            current = round.reduced;
            lost += round.offset;
        }
        reduced = current;
        offset = lost;
    }

    double[] reduce(double[] point) {
        double[] current = point;
        for (Substitution round : rounds) {
            current = round.reduce(current);
        }
        return current;
    }

    double[] restore(double[] point) {
        double[] current = point;
        for (int k = rounds.size() - 1; k >= 0; k--) {
            current = rounds.get(k).restore(current);
        }
        return current;
    }
}
