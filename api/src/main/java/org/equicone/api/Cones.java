package org.equicone.api;

import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A product of cones, each over a block of consecutive entries. Neighbouring free, zero or nonnegative blocks of one
 * kind are joined, and empty ones are left out.
 */
public final class Cones {
    private final ConeKind[] kinds;
    private final int[] starts;

    private Cones(ConeKind[] kinds, int[] starts) {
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
     * {@return the product of cones}
     *
     * @param factors the cones, in the order of their entries
     */
    public static Cones product(Cones... factors) {
        Builder builder = builder();
        for (Cones factor : factors) {
            for (int block = 0; block < factor.blocks(); block++) {
                builder.add(factor.kind(block), factor.size(block));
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

    /** {@return the dual cone, in which free and zero blocks have changed places} */
    public Cones dual() {
        ConeKind[] duals = new ConeKind[kinds.length];
        for (int block = 0; block < duals.length; block++) {
            duals[block] = kinds[block].dual();
        }
        return new Cones(duals, starts);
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
            Projection.inPlace(kinds[block], nearest, starts[block], starts[block + 1]);
        }
        return nearest;
    }

    @Override
    @SuppressWarnings("exports") // Callers need no nullness annotations on their path.
    public boolean equals(@Nullable Object other) {
        return other instanceof Cones that && Arrays.equals(starts, that.starts) && Arrays.equals(kinds, that.kinds);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(starts);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" x ").setEmptyValue("no cones");
        for (int block = 0; block < kinds.length; block++) {
            text.add(kinds[block] + "(" + size(block) + ")");
        }
        return text.toString();
    }

    /** Appends blocks to a product of cones. */
    public static final class Builder {
        private ConeKind[] kinds = new ConeKind[4];
        private int[] starts = new int[5];
        private int count;

        private Builder() {}

        /**
         * Appends a block.
         *
         * @param kind the block's kind
         * @param size its number of entries: at least 1 for a second-order cone, and 2 for a rotated one
         * @return this builder
         */
        public Builder add(ConeKind kind, int size) {
            int least = kind.isEntrywise() ? 0 : kind == ConeKind.ROTATED ? 2 : 1;
            if (size < least) {
                Require.atLeast("the size of a " + kind + " cone", size, least);
            }
            if (size > Integer.MAX_VALUE - starts[count]) {
                throw new InvalidInputException("the cones have more than " + Integer.MAX_VALUE + " entries");
            }
            if (count > 0 && kind.isEntrywise() && kinds[count - 1] == kind) {
                starts[count] += size;
            } else if (size > 0) {
                if (count == kinds.length) {
                    kinds = Arrays.copyOf(kinds, 2 * count);
                    starts = Arrays.copyOf(starts, 2 * count + 1);
                }
                kinds[count] = kind;
                starts[count + 1] = starts[count] + size;
                count++;
            }
            return this;
        }

        /** {@return the product of the blocks so far} */
        public Cones build() {
            return new Cones(Arrays.copyOf(kinds, count), Arrays.copyOf(starts, count + 1));
        }
    }
}
