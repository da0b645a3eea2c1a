package org.equicone.nl;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.equicone.model.expr.Expr;
import org.equicone.model.expr.Operator;

/** Reads expressions in prefix order, with a stack of its own. A defined variable becomes a shared node. */
final class NlExpressions {
    private static final int MIN = 11;
    private static final int MAX = 12;
    private static final int SUM = 54;

    private final NlInput in;
    private final NlHeader header;

    /** The variables that expressions have used, and the defined variables. */
    private final IntObjectHashMap<Expr> known = new IntObjectHashMap<>();

    /** An operator that waits for operands, which begin at a position of the operand stack. */
    private record Pending(int opcode, int arity, int from) {}

    NlExpressions(NlInput in, NlHeader header) {
        this.in = in;
        this.header = header;
    }

    Expr read() throws IOException {
        Deque<Pending> pending = new ArrayDeque<>(1);
        List<Expr> operands = new ArrayList<>(1);
        do {
            int key = in.key();
            if (key == 'o') {
                int opcode = in.integer();
                in.endLine();
                pending.push(new Pending(opcode, arity(opcode), operands.size()));
            } else {
                operands.add(leaf(key));
                in.endLine();
            }
            while (!pending.isEmpty() && operands.size() - pending.getFirst().from == pending.getFirst().arity) {
                Pending complete = pending.pop();
                List<Expr> own = operands.subList(complete.from, operands.size());
                Expr result = apply(complete.opcode, own);
                own.clear();
                operands.add(result);
            }
        } while (!pending.isEmpty());
        return operands.get(0);
    }

    /** Reads the index of a variable, or of a defined one. */
    Expr variable() throws IOException {
        int index = in.index("variable", header.variables() + header.definedVariables());
        Expr variable = known.get(index);
        if (variable == null) {
            if (index >= header.variables()) {
                throw in.fault("the defined variable " + index + " is used before its V segment");
            }
            variable = Expr.variable(index);
            known.put(index, variable);
        }
        return variable;
    }

    void define(int index, Expr value) {
        if (index < header.variables() || known.put(index, value) != null) {
            throw in.fault("the variable " + index + " is defined twice");
        }
    }

    /** Whether a variable occurs in an expression or a defined variable, and not just in rows' linear parts. */
    boolean uses(int variable) {
        return known.containsKey(variable);
    }

    private Expr leaf(int key) throws IOException {
        return switch (key) {
            case 'n' -> Expr.number(in.finite());
            case 's' -> Expr.number(in.shortInteger());
            case 'l' -> Expr.number(in.integer());
            case 'v' -> variable();
            case 'h' -> throw new UnsupportedFeatureException("strings in expressions are not supported");
            default -> throw in.fault(NlReader.spelt(key) + " stands where an expression should go on with n, v or o");
        };
    }

    private int arity(int opcode) throws IOException {
        return switch (opcode) {
            case 13, 14, 15, 16, 34, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 49, 50, 51, 52, 53 -> 1;
            case 0, 1, 2, 3, 4, 5, 6, 20, 21, 22, 23, 24, 28, 29, 30, 48 -> 2;
            case 35 -> 3;
            case MIN, MAX, SUM -> {
                int count = in.count();
                if (count == 0 && opcode != SUM) {
                    throw in.fault("a minimum or a maximum has no operands");
                }
                in.endLine();
                yield count;
            }
            default ->
                throw new UnsupportedFeatureException(
                        unsupported(opcode) + " (opcode " + opcode + ") is not supported");
        };
    }

    private String unsupported(int opcode) {
        return switch (opcode) {
            case 55 -> "integer division";
            case 56, 57, 58 -> "rounding";
            case 59, 60, 61, 62, 63, 66, 67, 68, 69 -> "counting";
            case 64 -> "a piecewise-linear term";
            case 65 -> "a choice between strings";
            case 70, 71, 72, 73, 74, 75 -> "a logical operator";
            default -> throw in.fault("there is no opcode " + opcode);
        };
    }

    private static Expr apply(int opcode, List<Expr> operands) {
        if (opcode == MIN || opcode == MAX || opcode == SUM) {
            Expr result = operands.isEmpty() ? Expr.ZERO : operands.get(0);
            for (int k = 1; k < operands.size(); k++) {
                result = binary(opcode, result, operands.get(k));
            }
            return result;
        } else if (operands.size() == 3) {
            Expr fails = Expr.not(operands.get(0));
            return Expr.plus(
                    Expr.of(Operator.WHEN, Expr.not(fails), operands.get(1)),
                    Expr.of(Operator.WHEN, fails, operands.get(2)));
        }
        return operands.size() == 1 ? unary(opcode, operands.get(0)) : binary(opcode, operands.get(0), operands.get(1));
    }

    private static Expr unary(int opcode, Expr a) {
        return switch (opcode) {
            case 13 -> Expr.of(Operator.FLOOR, a);
            case 14 -> Expr.negate(Expr.of(Operator.FLOOR, Expr.negate(a)));
            case 15 -> Expr.of(Operator.ABS, a);
            case 16 -> Expr.negate(a);
            case 34 -> Expr.not(a);
            case 37 -> Expr.of(Operator.TANH, a);
            case 38 -> Expr.of(Operator.TAN, a);
            case 39 -> Expr.power(a, 0.5);
            case 40 -> Expr.of(Operator.SINH, a);
            case 41 -> Expr.of(Operator.SIN, a);
            case 42 -> Expr.divide(Expr.log(a), Expr.number(Math.log(10)));
            case 43 -> Expr.log(a);
            case 44 -> Expr.exp(a);
            case 45 -> Expr.of(Operator.COSH, a);
            case 46 -> Expr.of(Operator.COS, a);
            case 47 -> Expr.of(Operator.ATANH, a);
            case 49 -> Expr.of(Operator.ATAN, a);
            case 50 -> Expr.of(Operator.ASINH, a);
            case 51 -> Expr.of(Operator.ASIN, a);
            case 52 -> Expr.of(Operator.ACOSH, a);
            default -> Expr.of(Operator.ACOS, a);
        };
    }

    private static Expr binary(int opcode, Expr a, Expr b) {
        return switch (opcode) {
            case 0, SUM -> Expr.plus(a, b);
            case 1 -> Expr.minus(a, b);
            case 2 -> Expr.times(a, b);
            case 3 -> Expr.divide(a, b);
            case 4 -> Expr.of(Operator.REMAINDER, a, b);
            case 5 -> Expr.power(a, b);
            case 6 -> Expr.of(Operator.MAX, Expr.minus(a, b), Expr.ZERO);
            case MIN -> Expr.min(a, b);
            case MAX -> Expr.of(Operator.MAX, a, b);
            case 20 -> Expr.not(Expr.of(Operator.WHEN, Expr.not(a), Expr.not(b)));
            case 21 -> Expr.of(Operator.WHEN, Expr.not(Expr.not(a)), Expr.not(Expr.not(b)));
            case 22 -> Expr.of(Operator.LESS, a, b);
            case 23 -> Expr.not(Expr.of(Operator.LESS, b, a));
            case 24 -> Expr.of(Operator.EQUAL, a, b);
            case 28 -> Expr.not(Expr.of(Operator.LESS, a, b));
            case 29 -> Expr.of(Operator.LESS, b, a);
            case 30 -> Expr.not(Expr.of(Operator.EQUAL, a, b));
            default -> Expr.of(Operator.ATAN2, a, b);
        };
    }
}
