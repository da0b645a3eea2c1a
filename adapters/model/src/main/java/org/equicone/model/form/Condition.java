package org.equicone.model.form;

import java.util.List;
import java.util.Objects;
import org.equicone.api.Cones;
import org.equicone.api.Problem;
import org.equicone.model.expr.Expr;
import org.jspecify.annotations.Nullable;

/** A named condition on some expressions. Which of the other components count depends on its type. */
public record Condition(
        String name,
        Type type,
        List<Expr> entries,
        double lower,
        double upper,
        int variable,
        @Nullable Cones cones) {

    /** What a condition demands. */
    public enum Type {
        /** lower ≤ body ≤ upper. */
        RANGE,
        /** The entries lie in the cones. */
        CONE,
        /** The body is ≥ 0 at the variable's lower bound, ≤ 0 at its upper one, and 0 between. */
        PAIR,
        /** The first half of the entries lies in the cones, the second in their dual, and the two are orthogonal. */
        CONE_PAIR,
        /** The body is a term of the variable's entry in F, in a variational inequality over the other conditions. */
        OPERATOR
    }

    /** A limit whose magnitude is {@link Problem#NO_BOUND} or more is absent. */
    public static Condition range(String name, double lower, Expr body, double upper) {
        return new Condition(
                name,
                Type.RANGE,
                List.of(body),
                lower <= -Problem.NO_BOUND ? Double.NEGATIVE_INFINITY : lower,
                upper >= Problem.NO_BOUND ? Double.POSITIVE_INFINITY : upper,
                -1,
                null);
    }

    public static Condition ofCones(String name, Type type, Cones cones, List<Expr> entries) {
        return new Condition(name, type, List.copyOf(entries), 0, 0, -1, cones);
    }

    public static Condition ofVariable(String name, Type type, Expr body, int variable) {
        return new Condition(name, type, List.of(body), 0, 0, variable, null);
    }

    /** The one entry of a condition without cones. */
    public Expr body() {
        return entries.get(0);
    }

    public Cones requireCones() {
        return Objects.requireNonNull(cones);
    }

    public boolean isEquation() {
        return type == Type.RANGE && lower == upper;
    }

    public boolean isPair() {
        return type == Type.PAIR || type == Type.CONE_PAIR;
    }

    Condition withEntries(List<Expr> others) {
        return new Condition(name, type, List.copyOf(others), lower, upper, variable, cones);
    }
}
