package org.equicone.model.conic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.equicone.api.Cones;
import org.equicone.api.InvalidInputException;
import org.equicone.api.convexity.ConvexityRule;
import org.equicone.model.conic.squares.AffineForm;
import org.equicone.model.conic.squares.LagrangeReduction;

/** Turns each limit of a model into a block of the program: linear rows and cones, then quadratic rows, then bounds. */
final class BlockCollector {
    private final ConicModel model;
    private final Runnable checkpoint;
    private final VariableRanges ranges;
    private final ImpliedBounds implied;
    private final List<Entry> entries = new ArrayList<>();
    private int programRows;

    /** A limit and its block, which begins at row {@code start} of the program and is empty if the limit cannot bind. */
    record Entry(Limit limit, ConeBlock block, int start, boolean quadratic) {
        int end() {
            return start + block.rows().size();
        }
    }

    private record QuadraticRow(int index, ReducedQuadratic f) {}

    private BlockCollector(ConicModel model, Runnable checkpoint) {
        this.checkpoint = checkpoint;
        this.model = model;
        ranges = new VariableRanges(model);
        implied = new ImpliedBounds(new VariableRanges(model), model.variables());
    }

    static List<Entry> of(ConicModel model, Runnable checkpoint) {
        BlockCollector collector = new BlockCollector(model, checkpoint);
        List<QuadraticRow> quadratic = new ArrayList<>();
        for (int i = 0; i < model.rows(); i++) {
            checkpoint.run();
            ConicModel.Row row = model.rows.get(i);
            Cones cones = row.cones();
            if (cones != null) {
                collector.addCones(i, cones);
                continue;
            }
            ReducedQuadratic f = new ReducedQuadratic(row.function(), model, "row " + row.name());
            if (f.isLinear()) {
                collector.addLinear(i, f);
            } else {
                quadratic.add(new QuadraticRow(i, f));
            }
        }
        // These come second, as a linear row may be what gives the head of a cone its sign.
        for (QuadraticRow row : quadratic) {
            collector.addQuadratic(row.index(), row.f());
        }
        collector.addBounds();
        return collector.entries;
    }

    private void addLinear(int index, ReducedQuadratic f) {
        ConicModel.Row row = model.rows.get(index);
        for (Limit limit : Limit.of(false, index, row.lower(), row.upper(), true)) {
            AffineForm g = f.side(limit.sign(), limit.value()).linearPart();
            boolean equation = limit.side() == Limit.Side.EQUAL;
            add(limit, ConeBlock.linear(g, equation), false);
            if (g.variables.length <= 2) {
                for (AffineForm inequality : equation ? List.of(g, g.times(-1)) : List.of(g)) {
                    ranges.tighten(inequality, limit);
                    if (model.dropsImpliedBounds) {
                        implied.consider(inequality);
                    }
                }
            }
        }
    }

    private void addCones(int index, Cones cones) {
        Limit limit = new Limit(false, index, Limit.Side.CONE, 0);
        List<AffineForm> rows = new ArrayList<>();
        for (QuadraticFunction entry : model.rows.get(index).functions()) {
            ReducedQuadratic f = new ReducedQuadratic(entry, model, limit.name(model));
            if (!f.isLinear()) {
                throw new InvalidInputException(limit.name(model) + " has an entry that is not affine");
            }
            rows.add(f.side(1, 0).linearPart());
        }
        for (int block = 0; block < cones.blocks(); block++) {
            int start = cones.start(block);
            List<AffineForm> part = rows.subList(start, start + cones.size(block));
            add(limit, new ConeBlock(cones.kind(block), cones.exponent(block), part, List.of(), 0), false);
        }
    }

    private void addQuadratic(int index, ReducedQuadratic f) {
        ConicModel.Row row = model.rows.get(index);
        for (Limit limit : Limit.of(false, index, row.lower(), row.upper(), false)) {
            ReducedQuadratic g = f.side(limit.sign(), limit.value());
            ConeBlock block = new QuadraticCones(g, ranges, checkpoint).block().orElse(null);
            // The lower limit in 0 ≤ x² ≤ 1 is not convex in form, but always holds.
            if (block == null && !QuadraticCones.isNeverNegative(f.side(-limit.sign(), limit.value()), checkpoint)) {
                throw notConvex(limit, f);
            }
            add(limit, block == null ? ConeBlock.empty() : block, true);
        }
    }

    private InvalidInputException notConvex(Limit limit, ReducedQuadratic f) {
        ConvexityRule rule = new ConvexityRule(f.q(), limit.sign());
        Predicate<double[]> isDefinite = LagrangeReduction.definiteness(rule, checkpoint);
        return new InvalidInputException(limit.name(model) + " is not convex: "
                + rule.defect(isDefinite, j -> model.variableName(f.variables[j]))
                + ". A quadratic row must be convex under an upper limit or concave over a lower one, or be a cone"
                + " such as x^2 + y^2 - t^2 <= 0 or x^2 - 2uv <= 0 with the bounds t, u, v >= 0");
    }

    private void addBounds() {
        for (int j = 0; j < model.variables(); j++) {
            if (model.isFixed(j)) {
                continue;
            }
            for (Limit limit : Limit.of(true, j, model.lower(j), model.upper(j), false)) {
                double sign = limit.sign();
                AffineForm g = new AffineForm(new int[] {j}, new double[] {sign}, -sign * limit.value());
                add(limit, implied.isImplied(j, sign) ? ConeBlock.empty() : ConeBlock.linear(g, false), false);
            }
        }
    }

    private void add(Limit limit, ConeBlock block, boolean quadratic) {
        entries.add(new Entry(limit, block, programRows, quadratic));
        programRows += block.rows().size();
    }
}
