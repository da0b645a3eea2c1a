package org.equicone.scne.vi;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.equicone.model.expr.Derivatives;
import org.equicone.model.expr.Derivatives.Partial;
import org.equicone.model.expr.Expr;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Instance;
import org.jspecify.annotations.Nullable;

/**
 * The part of a reformulation that no parameter changes: the derivatives of the formulas, the layout, and the patterns
 * of F′ and G. The first instance that needs each makes it, and the others only fill in their numbers. Threads may share it.
 */
public final class CompiledEconomy {
    final CurvePrices curves;

    /** Expressions are equal by identity, and many entries may share one. */
    private final Map<Expr, List<Partial>> gradients = new ConcurrentHashMap<>();

    private @Nullable NetworkLayout layout;

    public CompiledEconomy(Economy economy) {
        curves = new CurvePrices(economy);
    }

    /** The field of one of the economy's instances. */
    public NetworkField field(Instance instance) {
        return EconomicTerms.of(this, instance);
    }

    List<Partial> gradient(Expr formula) {
        List<Partial> gradient = gradients.get(formula);
        if (gradient == null) {
            gradient = Derivatives.gradient(formula);
            gradients.put(formula, gradient);
        }
        return gradient;
    }

    /** A capacity that stands for none has no row, so a parameter that makes one so large needs another layout. */
    synchronized NetworkLayout layout(NetworkField field) {
        if (layout == null || !layout.capped.equals(field.instance.capped)) {
            layout = new NetworkLayout(field);
        }
        return layout;
    }
}
