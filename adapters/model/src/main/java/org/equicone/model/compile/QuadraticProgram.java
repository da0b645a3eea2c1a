package org.equicone.model.compile;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.equicone.api.InvalidInputException;
import org.equicone.model.conic.ConicForm;
import org.equicone.model.conic.ConicModel;
import org.equicone.model.conic.QuadraticFunction;
import org.equicone.model.expr.Derivatives;
import org.equicone.model.expr.Derivatives.Partial;
import org.equicone.model.expr.Expr;
import org.equicone.model.expr.ExprGraph;
import org.equicone.model.expr.Operator;
import org.equicone.model.expr.Tape;
import org.equicone.model.form.AlgebraicModel;
import org.equicone.model.form.Condition;
import org.equicone.model.form.Unknown;

/** A model of quadratic functions as a conic program. The coefficients are its derivatives at the origin. */
public final class QuadraticProgram {
    private final AlgebraicModel model;
    private final List<List<Partial>> gradients;

    /** The gradients of those first derivatives that are not constant, in turn. */
    private final List<List<Partial>> hessianRows;

    /** Each function's value, and then each first derivative followed by its own derivatives. */
    private final Tape coefficients;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Written(Expr formula, double[] parameters) implements QuadraticFunction.Formula {
        @Override
        public double value(IntToDoubleFunction x) {
            return formula.value(parameters, x);
        }

        @Override
        public double terms(IntToDoubleFunction x) {
            ExprGraph graph = new ExprGraph(List.of(formula));
            double[] sizes = new Tape(graph).nodeValues(parameters, x);
            for (int k = 0; k < sizes.length; k++) {
                Expr node = graph.node(k);
                boolean linear = node.operator() == Operator.SUM || node.isMultiple();
                sizes[k] = linear
                        ? node.operator().apply(sizes[graph.left(k)], sizes[graph.right(k)])
                        : Math.abs(sizes[k]);
            }
            return sizes[graph.root(0)];
        }
    }

    public QuadraticProgram(AlgebraicModel model, Runnable checkpoint) {
        this.model = model;
        List<Expr> expressions = model.expressions();
        gradients = Derivatives.jacobian(new ExprGraph(expressions), checkpoint);
        List<Expr> varying = new ArrayList<>();
        for (List<Partial> gradient : gradients) {
            for (Partial first : gradient) {
                if (!first.value().isConstant()) {
                    varying.add(first.value());
                }
            }
        }
        hessianRows = Derivatives.jacobian(new ExprGraph(varying), checkpoint);
        Iterator<List<Partial>> rows = hessianRows.iterator();
        List<Expr> all = new ArrayList<>();
        for (int i = 0; i < expressions.size(); i++) {
            all.add(expressions.get(i));
            for (Partial first : gradients.get(i)) {
                all.add(first.value());
                for (Partial second : secondDerivatives(first, rows)) {
                    all.add(second.value());
                }
            }
        }
        coefficients = new Tape(all);
    }

    private static List<Partial> secondDerivatives(Partial first, Iterator<List<Partial>> rows) {
        return first.value().isConstant() ? List.of() : rows.next();
    }

    /** Whether the objective and the ranges are quadratic at most, and the cones' entries affine. */
    public static boolean fits(AlgebraicModel model) {
        for (Condition condition : model.conditions()) {
            for (Expr entry : condition.entries()) {
                boolean fits = condition.type() == Condition.Type.RANGE
                        ? entry.isQuadratic()
                        : condition.type() == Condition.Type.CONE && entry.isAffine();
                if (!fits) {
                    return false;
                }
            }
        }
        return model.objective().isQuadratic();
    }

    /** Whether a quadratic function of some variables is convex. */
    public static boolean isConvex(Expr quadratic, double[] parameters, Runnable checkpoint) {
        List<Unknown> variables = new ArrayList<>();
        IntObjectHashMap<Expr> renumbered = new IntObjectHashMap<>();
        Expr compact = new ExprGraph(List.of(quadratic))
                .substitute(leaf -> !leaf.isVariable()
                        ? leaf
                        : renumbered.getIfAbsentPut(leaf.index(), () -> {
                            variables.add(Unknown.free("x"));
                            return Expr.variable(variables.size() - 1);
                        }))
                .get(0);
        return new QuadraticProgram(new AlgebraicModel(variables, List.of(), compact, 1), checkpoint)
                .convexForm(parameters, checkpoint)
                .isPresent();
    }

    /** The conic program, unless the objective or a row is not convex. */
    public Optional<ConicForm> convexForm(double[] parameters, Runnable checkpoint) {
        List<QuadraticFunction> functions = functions(parameters);
        ConicModel conic = new ConicModel();
        for (Unknown variable : model.variables()) {
            conic.addVariable(variable.name(), variable.lower(), variable.upper());
        }
        int at = 0;
        for (Condition condition : model.conditions()) {
            int end = at + condition.entries().size();
            if (condition.type() == Condition.Type.RANGE) {
                conic.addRow(condition.name(), condition.lower(), functions.get(at), condition.upper());
            } else {
                conic.addCone(condition.name(), condition.requireCones(), functions.subList(at, end));
            }
            at = end;
        }
        if (model.sense() < 0) {
            conic.maximize(functions.get(at));
        } else {
            conic.minimize(functions.get(at));
        }
        try {
            ConicForm form = ConicForm.of(conic, checkpoint);
            return form.hasConvexObjective(checkpoint) ? Optional.of(form) : Optional.empty();
        } catch (InvalidInputException rowIsNotConvex) {
            return Optional.empty();
        }
    }

    private List<QuadraticFunction> functions(double[] parameters) {
        double[] values =
                coefficients.values(parameters, new double[model.variables().size()]);
        Iterator<List<Partial>> rows = hessianRows.iterator();
        List<Expr> expressions = model.expressions();
        List<QuadraticFunction> functions = new ArrayList<>();
        int k = 0;
        for (List<Partial> gradient : gradients) {
            int from = k;
            QuadraticFunction f = new QuadraticFunction().addConstant(values[k++]);
            for (Partial first : gradient) {
                f.add(first.index(), values[k++]);
                for (Partial second : secondDerivatives(first, rows)) {
                    f.add(first.index(), second.index(), values[k++] / 2);
                }
            }
            for (int checked = from; checked < k; checked++) {
                CompiledFunction.requireFinite(values[checked], model::nameOfExpression, functions.size());
            }
            Expr formula = expressions.get(functions.size());
            functions.add(formula.isAffine() ? f : f.writtenAs(new Written(formula, parameters)));
        }
        return functions;
    }
}
