package org.equicone.scne.model;

import org.equicone.scne.formula.Expr;
import org.jspecify.annotations.Nullable;

/**
 * An interaction with its names resolved. With x the firm's supply flows and y its rival's, the firm pays xᵀBy, and in
 * the worst case scale · ‖MBᵀx‖ more.
 *
 * @param firm the node that bears the cost
 * @param rival a node of the same tier
 * @param size the order of the matrices: the size of the other tier
 * @param matrix B
 * @param uncertainty M
 * @param scale a constant factor on M
 */
public record Rivalry(
        int firm,
        int rival,
        int size,
        Square matrix,
        @Nullable Square uncertainty,
        Expr scale) {}
