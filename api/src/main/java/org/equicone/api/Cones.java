package org.equicone.api;

import java.util.Arrays;
import java.util.StringJoiner;
import org.equicone.api.cone.ConeGeometry;
import org.jspecify.annotations.Nullable;

/**
 * A product of cones, each over a block of consecutive entries. Neighbouring free, zero or nonnegative blocks of one
 * kind are joined, and empty ones are left out.
 */
public final class Cones {
    private final ConeKind[] kinds;
    private final int[] starts;
    private final double[] exponents;

    private Cones(ConeKind[] kinds, int[] starts, double[] exponents) {
        this.exponents = exponents;
        this.kinds = kinds;
        this.starts = starts;
    }

    /**
     * {@return all vectors of a size}
     *
     * @param size the number of entries
     */
    public static Cones free(int size) {
        return builder().add(ConeKind.FREE, size).build();
    }

    /**
     * {@return the cone that holds the zero vector alone}
     *
     * @param size the number of entries
     */
    public static Cones zero(int size) {
        return builder().add(ConeKind.ZERO, size).build();
    }

    /**
     * {@return the nonnegative orthant}
     *
     * @param size the number of entries
     */
    public static Cones nonnegative(int size) {
        return builder().add(ConeKind.NONNEGATIVE, size).build();
    }

    /**
     * {@return the cone of vectors (t, z) with t ≥ ‖z‖}
     *
     * @param size the number of entries, t included
     */
    public static Cones secondOrder(int size) {
        return builder().add(ConeKind.SECOND_ORDER, size).build();
    }

    /**
     * {@return the cone of vectors (u, v, z) with 2uv ≥ ‖z‖² and u, v ≥ 0}
     *
     * @param size the number of entries, u and v included
     */
    public static Cones rotated(int size) {
        return builder().add(ConeKind.ROTATED, size).build();
    }

    /**
     * {@return the exponential cone: triples (u, v, w) with u ≥ v·exp(w/v) and v &gt; 0, and their limits}
     *
     * @since 1.1
     */
    public static Cones exponential() {
        return builder().add(ConeKind.EXPONENTIAL, 3).build();
    }

    /**
     * {@return the power cone: triples (u, v, w) with u^α v^(1−α) ≥ |w| and u, v ≥ 0}
     *
     * @param exponent α, strictly between 0 and 1
     * @since 1.1
     */
    public static Cones power(double exponent) {
        return builder().add(ConeKind.POWER, 3, exponent).build();
    }

    /**
     * {@return the product of cones}
     *
     * @param factors the cones, in the order of their entries
     */
    public static Cones product(Cones... factors) {
        Builder builder = builder();
        for (Cones factor : factors) {
            for (int block = 0; block < factor.blocks(); block++) {
                builder.add(factor.kind(block), factor.size(block), factor.exponent(block));
            }
        }
        return builder.build();
    }

    /** {@return a builder that appends one block at a time} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return the number of entries in all blocks} */
    public int dimension() {
        return starts[kinds.length];
    }

    /** {@return the number of blocks} */
    public int blocks() {
        return kinds.length;
    }

    /**
     * {@return the kind of a block}
     *
     * @param block the block's index
     */
    public ConeKind kind(int block) {
        return kinds[block];
    }

    /**
     * {@return the index of a block's first entry}
     *
     * @param block the block's index
     */
    public int start(int block) {
        return starts[block];
    }

    /**
     * {@return the number of entries in a block}
     *
     * @param block the block's index
     */
    public int size(int block) {
        return starts[block + 1] - starts[block];
    }

    /**
     * {@return the exponent α of a power cone or its dual, and NaN for any other block}
     *
     * @param block the block's index
     * @since 1.1
     */
    public double exponent(int block) {
        return exponents[block];
    }

    ConeGeometry geometry(int block) {
        return kinds[block].geometry.withExponent(exponents[block]);
    }

    /** {@return the dual cone, in which each block is replaced by its dual} */
    public Cones dual() {
        ConeKind[] duals = new ConeKind[kinds.length];
        for (int block = 0; block < duals.length; block++) {
            duals[block] = block > 0 && kinds[block] == kinds[block - 1] ? duals[block - 1] : kinds[block].dual();
        }
        return new Cones(duals, starts, exponents);
    }

    /**
     * {@return the point of this cone that is nearest to a vector}
     *
     * @param vector a vector of this cone's dimension
     */
    public double[] project(double[] vector) {
        Require.size("the vector's length", vector.length, dimension());
        double[] nearest = vector.clone();
        for (int block = 0; block < kinds.length; block++) {
            geometry(block).project(nearest, starts[block], starts[block + 1]);
        }
        return nearest;
    }

    @Override
    @SuppressWarnings("exports") // Callers need no nullness annotations on their path.
    public boolean equals(@Nullable Object other) {
        return other instanceof Cones that
                && Arrays.equals(starts, that.starts)
                && Arrays.equals(kinds, that.kinds)
                && Arrays.equals(exponents, that.exponents);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(starts);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" x ").setEmptyValue("no cones");
        for (int block = 0; block < kinds.length; block++) {
            text.add(kinds[block] + "("
                    + (Double.isNaN(exponents[block]) ? "" + size(block) : "α = " + exponents[block]) + ")");
        }
        return text.toString();
    }

    /** Appends blocks to a product of cones. */
    public static final class Builder {
        private ConeKind[] kinds = new ConeKind[4];
        private int[] starts = new int[5];
        private double[] exponents = new double[4];
        private int count;

        private Builder() {}

        /**
         * Appends a block of a kind that has no exponent.
         *
         * @param kind the block's kind
         * @param size its number of entries: at least 1 for a second-order cone, at least 2 for a rotated one, and
         *     exactly 3 for an exponential cone or its dual
         * @return this builder
         */
        public Builder add(ConeKind kind, int size) {
            return add(kind, size, Double.NaN);
        }

        /**
         * Appends a block of any kind. The arguments are what {@link Cones#kind}, {@link Cones#size} and {@link
         * Cones#exponent} return, so this also copies a block.
         *
         * @param kind the block's kind
         * @param size its number of entries, which is 3 for a power cone or its dual
         * @param exponent for a power cone or its dual α, strictly between 0 and 1; for any other kind NaN
         * @return this builder
         * @since 1.1
         */
        public Builder add(ConeKind kind, int size, double exponent) {
            kind.requireValid(size, exponent);
            if (size > Integer.MAX_VALUE - starts[count]) {
                throw new InvalidInputException("the cones have more than " + Integer.MAX_VALUE + " entries");
            }
            if (count > 0 && kind.geometry.isEntrywise() && kinds[count - 1] == kind) {
                starts[count] += size;
            } else if (size > 0) {
                if (count == kinds.length) {
                    kinds = Arrays.copyOf(kinds, 2 * count);
                    starts = Arrays.copyOf(starts, 2 * count + 1);
                    exponents = Arrays.copyOf(exponents, 2 * count);
                }
                kinds[count] = kind;
                exponents[count] = exponent;
                starts[count + 1] = starts[count] + size;
                count++;
            }
            return this;
        }

        /** {@return the product of the blocks so far} */
        public Cones build() {
            return new Cones(
                    Arrays.copyOf(kinds, count), Arrays.copyOf(starts, count + 1), Arrays.copyOf(exponents, count));
        }
    }
}
