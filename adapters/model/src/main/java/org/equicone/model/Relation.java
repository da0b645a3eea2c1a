package org.equicone.model;

/**
 * An equation or an inequality, which has no effect until it is given to {@link Model#require}.
 *
 * @since 1.1
 */
public final class Relation {
    final double lower;
    final Expression body;
    final double upper;

    Relation(double lower, Expression body, double upper) {
        this.lower = lower;
        this.body = body;
        this.upper = upper;
    }
}
