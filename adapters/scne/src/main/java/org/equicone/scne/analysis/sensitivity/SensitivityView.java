package org.equicone.scne.analysis.sensitivity;

import java.util.List;
import java.util.OptionalDouble;
import org.equicone.scne.result.Effect;
import org.equicone.scne.result.PriceResult;
import org.equicone.scne.result.Sensitivity;
import org.equicone.scne.view.OnDemandList;
import org.equicone.scne.view.ResultFigures;

/** The two sides of the derivatives in one parameter. */
final class SensitivityView implements Sensitivity {
    /** Sides that differ by more than this share, beyond their noise, make a kink. */
    private static final double KINK = 1e-4;

    /** A figure under this share of its kind's size is zero, and has no elasticity. */
    private static final double ZERO = 1e-8;

    private final TrackedFigures tracked;
    private final String parameter;
    private final double value;
    private final Slopes left;
    private final Slopes right;
    private final double influence;

    private final class EffectView implements Effect {
        private final int index;

        EffectView(int index) {
            this.index = index;
        }

        @Override
        public String name() {
            return tracked.name(index);
        }

        @Override
        public String node() {
            return tracked.price(index).map(PriceResult::node).orElse("");
        }

        @Override
        public String good() {
            return tracked.price(index).map(PriceResult::good).orElse("");
        }

        @Override
        public OptionalDouble value() {
            return ResultFigures.ifFinite(tracked.values[index]);
        }

        @Override
        public OptionalDouble left() {
            return side(left);
        }

        @Override
        public OptionalDouble right() {
            return side(right);
        }

        @Override
        public boolean isKink() {
            double from = left.slopes[index];
            double to = right.slopes[index];
            return Math.abs(to - from)
                    > KINK * Math.max(Math.abs(from), Math.abs(to)) + left.errors[index] + right.errors[index];
        }

        @Override
        public OptionalDouble derivative() {
            boolean fromLeft = Double.isNaN(right.slopes[index])
                    || (!Double.isNaN(left.slopes[index]) && left.errors[index] < right.errors[index]);
            return isKink() ? OptionalDouble.empty() : slope(fromLeft ? left : right);
        }

        /** Without a kink, both sides have the slope of the more precise one. */
        private OptionalDouble side(Slopes side) {
            return isKink() || Double.isNaN(side.slopes[index]) ? slope(side) : derivative();
        }

        private OptionalDouble slope(Slopes side) {
            return ResultFigures.ifFinite(side.slopes[index] * tracked.sizes[index] + 0.0);
        }

        @Override
        public OptionalDouble elasticity() {
            double figure = tracked.values[index];
            return Math.abs(figure) > ZERO * tracked.sizes[index]
                    ? ResultFigures.ifFinite(derivative().orElse(Double.NaN) * value / figure + 0.0)
                    : OptionalDouble.empty();
        }

        @Override
        public String toString() {
            return name() + ": "
                    + (isKink()
                            ? "left " + left().getAsDouble() + ", right " + right().getAsDouble()
                            : derivative().isPresent()
                                    ? "derivative " + derivative().getAsDouble()
                                    : "no derivative");
        }
    }

    SensitivityView(TrackedFigures tracked, String parameter, double value, Slopes left, Slopes right) {
        this.tracked = tracked;
        this.parameter = parameter;
        this.value = value;
        this.left = left;
        this.right = right;
        double steepest = Math.max(
                Math.max(steepest(0, tracked.firstFlow), steepest(tracked.firstFlow, tracked.firstProfit)),
                steepest(tracked.firstProfit, tracked.firstLimit));
        influence = steepest * (value == 0 ? 1 : Math.abs(value));
    }

    @Override
    public String parameter() {
        return parameter;
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public List<Effect> prices() {
        return effects(0, tracked.firstFlow);
    }

    @Override
    public List<Effect> flows() {
        return effects(tracked.firstFlow, tracked.firstProfit);
    }

    @Override
    public List<Effect> profits() {
        return effects(tracked.firstProfit, tracked.firstLimit);
    }

    @Override
    public List<Effect> limits() {
        return effects(tracked.firstLimit, tracked.welfare);
    }

    @Override
    public Effect welfare() {
        return new EffectView(tracked.welfare);
    }

    @Override
    public boolean hasKink() {
        return effects(0, tracked.welfare + 1).stream().anyMatch(Effect::isKink);
    }

    @Override
    public double influence() {
        return influence;
    }

    @Override
    public String toString() {
        return parameter + " = " + value + ": influence " + influence + (hasKink() ? ", at a kink" : "");
    }

    private List<Effect> effects(int first, int end) {
        return new OnDemandList<>(first, end, EffectView::new);
    }

    /** The largest slope of a run of figures, over the largest of them; where all are zero, over their kind's size. */
    private double steepest(int first, int end) {
        double slope = 0;
        double largest = 0;
        double size = 0;
        for (int i = first; i < end; i++) {
            Effect effect = new EffectView(i);
            slope = Math.max(
                    slope,
                    Math.max(
                            Math.abs(effect.left().orElse(0)),
                            Math.abs(effect.right().orElse(0))));
            largest = Math.max(largest, Math.abs(effect.value().orElse(0)));
            size = Math.max(size, tracked.sizes[i]);
        }
        return slope == 0 ? 0 : slope / (largest > ZERO * size ? largest : size);
    }
}
