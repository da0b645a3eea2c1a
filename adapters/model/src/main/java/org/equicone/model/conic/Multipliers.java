package org.equicone.model.conic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.equicone.api.ConeKind;
import org.equicone.api.ConicProgram;
import org.equicone.api.Result;
import org.equicone.model.conic.BlockCollector.Entry;
import org.equicone.model.conic.ConicSolution.Dual;

/** The way back from the program's duals y to the multipliers of the model's rows, bounds and cones. */
final class Multipliers {
    private final ConicModel model;
    private final double[] y;
    private final double[] slack;
    private final List<Dual> duals = new ArrayList<>();
    private final double[] prices;

    /** For each cone among the model's rows, the program's row at which it begins. */
    private final int[] coneStarts;

    Multipliers(ConicForm form, ConicProgram program, Result result) {
        model = form.model;
        y = result.y();
        slack = program.a().times(result.x());
        double[] b = program.b();
        for (int i = 0; i < b.length; i++) {
            slack[i] += b[i];
        }
        prices = new double[model.rows()];
        coneStarts = new int[model.rows()];
        Arrays.fill(coneStarts, y.length);
        for (Entry entry : form.entries) {
            Limit limit = entry.limit();
            if (limit.side() == Limit.Side.CONE) {
                coneStarts[limit.index()] = Math.min(coneStarts[limit.index()], entry.start());
                continue;
            }
            double multiplier = multiplier(entry);
            duals.add(new Dual(limit, multiplier));
            if (!limit.isBound()) {
                prices[limit.index()] -= sense() * limit.sign() * multiplier;
            }
        }
    }

    List<Dual> duals() {
        return Collections.unmodifiableList(duals);
    }

    double[] prices() {
        return prices.clone();
    }

    double[] coneDual(int row) {
        int size = model.rows.get(row).functions().size();
        return Arrays.copyOfRange(y, coneStarts[row], coneStarts[row] + size);
    }

    /** The objective's gradient, less the part that the rows and the cones account for. */
    double[] reducedCosts(double[] x) {
        double[] costs = new double[x.length];
        model.objective().addGradient(x, 1, costs);
        for (int i = 0; i < prices.length; i++) {
            ConicModel.Row row = model.rows.get(i);
            for (int k = 0; k < row.functions().size(); k++) {
                double price = row.cones() == null ? prices[i] : sense() * y[coneStarts[i] + k];
                row.functions().get(k).addGradient(x, -price, costs);
            }
        }
        return costs;
    }

    private double sense() {
        return model.maximizes() ? -1 : 1;
    }

    /** On a cone's boundary y = 2λ(t, −z), and on a rotated one y = 2λ(v, u, −z), for the λ of the quadratic row. */
    private double multiplier(Entry entry) {
        ConeKind kind = entry.block().kind();
        int at = entry.start();
        if (entry.block().rows().isEmpty()) {
            return 0;
        } else if (!entry.quadratic()) {
            return kind == ConeKind.ZERO ? y[at] : Math.max(0, y[at]);
        } else if (kind == ConeKind.SECOND_ORDER) {
            return halfRatio(y[at], slack[at]);
        } else if (kind == ConeKind.ROTATED) {
            return halfRatio(y[at] + y[at + 1], slack[at] + slack[at + 1]);
        }
        return Double.NaN;
    }

    /** A cone with no dual does not bind, even at its apex. */
    private static double halfRatio(double dual, double slack) {
        if (dual <= 0) {
            return 0;
        }
        return slack > 0 ? dual / (2 * slack) : Double.NaN;
    }
}
