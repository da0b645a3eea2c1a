package org.equicone.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.equicone.api.cone.DenseVectors;

/**
 * How far a point is from a solution. Each figure is the largest error of its sort, relative to the problem's data,
 * and is infinite where a function is undefined at the point.
 */
public final class Residuals {
    private static final int LISTED = 5;

    private final Errors primal;
    private final Errors dual;
    private final Errors complementarity;

    /** The relative errors of one sort, with what to call each. */
    static final class Errors {
        private final double[] values;
        private final IntFunction<String> names;
        private final double largest;

        Errors(double[] values, IntFunction<String> names) {
            for (int i = 0; i < values.length; i++) {
                values[i] = Double.isNaN(values[i]) ? Double.POSITIVE_INFINITY : Math.abs(values[i]);
            }
            this.values = values;
            this.names = names;
            largest = DenseVectors.normInf(values);
        }
    }

    /** One condition that a point misses. */
    public static final class Violation {
        private final String name;
        private final double size;

        private Violation(String name, double size) {
            this.name = name;
            this.size = size;
        }

        /** {@return the condition, in the problem's own names} */
        public String name() {
            return name;
        }

        /** {@return the relative error} */
        public double size() {
            return size;
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%s: %.1e", name, size);
        }
    }

    Residuals(Errors primal, Errors dual, Errors complementarity) {
        this.primal = primal;
        this.dual = dual;
        this.complementarity = complementarity;
    }

    /** {@return the violation of the constraints: Ax + b ∈ K, G(x) ∈ K, or x ∈ K} */
    public double primal() {
        return primal.largest;
    }

    /** {@return the error in the equations: Px + c = ±Aᵀy with y ∈ K*, F(x) = G′(x)ᵀy, y = F(x), or H = 0} */
    public double dual() {
        return dual.largest;
    }

    /** {@return a conic program's duality gap, and for other problems the natural residual x − Proj(x − y)} */
    public double complementarity() {
        return complementarity.largest;
    }

    /** {@return the largest of the three, which the tolerance bounds in a solved problem} */
    public double largest() {
        return Math.max(primal(), Math.max(dual(), complementarity()));
    }

    /** {@return the few conditions with the largest errors, worst first} */
    public List<Violation> worst() {
        List<Violation> worst = new ArrayList<>();
        for (Errors errors : List.of(primal, dual, complementarity)) {
            for (int i = 0; i < errors.values.length; i++) {
                int rank = worst.size();
                while (rank > 0 && errors.values[i] > worst.get(rank - 1).size) {
                    rank--;
                }
                if (rank < LISTED && errors.values[i] > 0) {
                    worst.add(rank, new Violation(errors.names.apply(i), errors.values[i]));
                    worst.subList(Math.min(LISTED, worst.size()), worst.size()).clear();
                }
            }
        }
        return List.copyOf(worst);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT, "primal %.1e, dual %.1e, complementarity %.1e", primal(), dual(), complementarity());
    }
}
