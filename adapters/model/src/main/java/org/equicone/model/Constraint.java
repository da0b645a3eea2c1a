package org.equicone.model;

/**
 * A relation, a cone or a complementarity pair of a {@link Model}, by which a {@link Solution} is read.
 *
 * @since 1.1
 */
public final class Constraint {
    final Model model;
    final int index;
    private final String name;

    Constraint(Model model, int index, String name) {
        this.model = model;
        this.index = index;
        this.name = name;
    }

    /** {@return the name} */
    public String name() {
        return name;
    }

    @Override
    public String toString() {
        return name;
    }
}
