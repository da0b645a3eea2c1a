package org.equicone.fclib;

import org.equicone.api.InvalidInputException;
import org.equicone.api.Solver;
import org.equicone.api.SparseMatrix;

/**
 * Frictional contact by Coulomb's law, without relaxation. Each contact owns three consecutive entries of the reactions
 * r and of the velocities u, or two in the plane: the normal one, and then the tangential ones. With
 * K = {r : ‖r<sub>T</sub>‖ ≤ μr<sub>N</sub>} and û = u + (μ‖u<sub>T</sub>‖, 0, 0), a solution has r ∈ K, û ∈ K* and
 * rᵀû = 0 at each contact.
 *
 * <p>A problem is immutable, and may be solved by several threads at once.
 */
public final class FrictionProblem {
    private final Contacts contacts;
    private final Dynamics dynamics;

    private FrictionProblem(Contacts contacts, Dynamics dynamics) {
        this.contacts = contacts;
        this.dynamics = dynamics;
    }

    /**
     * {@return the problem with u = Wr + q}
     *
     * @param w the square matrix W, which may be singular and need not be symmetric
     * @param q the velocities without reactions: two or three for each contact
     * @param mu the coefficient of friction of each contact; 0 means none
     */
    public static FrictionProblem local(SparseMatrix w, double[] q, double[] mu) {
        Contacts contacts = new Contacts(mu, q.length, "q");
        requireSize("W", w, q.length, q.length);
        return new FrictionProblem(contacts, Dynamics.local(w, FiniteArrays.copy("q", q)));
    }

    /**
     * {@return the problem with Mv = Hr + f and u = Hᵀv + w} It is solved in this sparse form: W = HᵀM⁻¹H is never
     * formed. Its q is HᵀM⁻¹f + w.
     *
     * @param m the positive definite mass matrix M, with both of its triangles
     * @param h H, with a row for each entry of f and a column for each entry of w
     * @param f the forces on the bodies
     * @param w the offsets of the velocities: two or three for each contact
     * @param mu the coefficient of friction of each contact; 0 means none
     */
    public static FrictionProblem global(SparseMatrix m, SparseMatrix h, double[] f, double[] w, double[] mu) {
        Contacts contacts = new Contacts(mu, w.length, "w");
        requireSize("M", m, f.length, f.length);
        requireSize("H", h, f.length, w.length);
        for (int j = 0; j < f.length; j++) {
            if (m.get(j, j) <= 0) {
                throw new InvalidInputException(
                        "M must be positive definite, but entry (" + j + ", " + j + ") is " + m.get(j, j));
            }
        }
        return new FrictionProblem(
                contacts, Dynamics.global(m, h, FiniteArrays.copy("f", f), FiniteArrays.copy("w", w)));
    }

    /** {@return the number of contacts} */
    public int contacts() {
        return contacts.count();
    }

    /** {@return the number of entries that each contact owns: 2 or 3} */
    public int dimension() {
        return contacts.dimension;
    }

    /**
     * Solves from no reactions.
     *
     * @param solver the solver; its tolerance bounds {@link FrictionResult#error()}, and its limits and its listener
     *     cover the whole solve
     * @return the result
     */
    public FrictionResult solve(Solver solver) {
        return solve(solver, new double[contacts.entries()]);
    }

    /**
     * Solves from given reactions, such as those of the time step before.
     *
     * @param solver the solver, as for {@link #solve(Solver)}
     * @param reactions a guess at r
     * @return the result
     */
    public FrictionResult solve(Solver solver, double[] reactions) {
        if (reactions.length != contacts.entries()) {
            throw new InvalidInputException(
                    "reactions has " + reactions.length + " entries, but must have " + contacts.entries());
        }
        return CoulombSolve.run(contacts, dynamics, solver, FiniteArrays.copy("reactions", reactions));
    }

    private static void requireSize(String name, SparseMatrix matrix, int rows, int columns) {
        if (matrix.rows() != rows || matrix.columns() != columns) {
            throw new InvalidInputException(name + " is " + matrix.rows() + " by " + matrix.columns() + ", but must be "
                    + rows + " by " + columns);
        }
    }
}
