package org.equicone.scne.model;

import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Problem;
import org.equicone.io.Messages;
import org.equicone.model.expr.Expr;
import org.equicone.scne.document.Key;
import org.equicone.scne.document.ValueType;
import org.jspecify.annotations.Nullable;

/** An economy with a value for each parameter, and the numbers that follow from them. It is valid and immutable. */
public final class Instance {
    /** A price beyond any that a model means. */
    public static final double DEAREST = 1e30;

    /** A demand that keeps less than the tolerance of its quantity at this many times the price has faded. */
    public static final double FAR = 1e12;

    public final Economy economy;

    /** The values of the entries of the activities' legs, uses and memberships. Nothing may change the arrays. */
    public final double[] legs;

    public final double[] uses;
    public final double[] memberships;

    /** The factor on each rivalry's uncertainty. */
    public final double[] scales;

    /**
     * The markets that nothing reaches, whose demand is positive at any price, and whose price no other formula uses. That
     * price is infinite, so the inequality leaves the demand out.
     */
    public final BitSet starved = new BitSet();

    /** The activities and the limits' entries whose capacity is finite. */
    public final BitSet capped = new BitSet();

    private final Map<String, Double> named;
    private final double[] parameters;
    private @Nullable BitSet reached;
    private final Map<Key, double[]> numbers = new EnumMap<>(Key.class);

    /** A refusal names the place whose number is out of its range. The values are in the economy's order. */
    public Instance(Economy economy, Map<String, Double> values) {
        this.economy = economy;
        named = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        parameters = new double[values.size()];
        int index = 0;
        for (Map.Entry<String, Double> parameter : values.entrySet()) {
            if (!Double.isFinite(parameter.getValue())) {
                throw new InvalidInputException("parameters." + parameter.getKey() + ": the value is "
                        + parameter.getValue() + ", but must be finite");
            }
            parameters[index++] = parameter.getValue();
        }
        Binding binding = binding(new double[0]);
        for (Key key : Key.values()) {
            if (economy.formulas.isUsed(key)) {
                evaluate(key, binding);
            }
        }
        legs = evaluate(economy.activities.legs, binding);
        uses = evaluate(economy.activities.uses, binding);
        memberships = evaluate(economy.activities.memberships, binding);
        scales = new double[economy.rivalries.size()];
        for (int k = 0; k < scales.length; k++) {
            Rivalry rivalry = economy.rivalries.get(k);
            int entry = economy.firmEntry(rivalry.firm());
            scales[k] = rivalry.scale() == null ? 1 : binding.at(entry).value(rivalry.scale());
            require(Key.SCALE.type.requirement(scales[k]), entry, rivalry.key() + ".scale", "scale", scales[k]);
        }
        requireSlopesForMarketPower(binding);
        for (int demand = economy.activities.firstDemand; demand < economy.activities.size; demand++) {
            int market = economy.activities.market[demand];
            Expr curve = economy.formulas.get(Key.QUANTITY, demand);
            boolean isAlone = !economy.citedPrices.get(market) && !hasOtherPrices(curve, binding.at(demand));
            if (isAlone
                    && binding.value(curve, economy.priceSlot(market), DEAREST) > 0
                    && !reached().get(market)) {
                starved.set(market);
            }
        }
    }

    /** The same economy with other values of some parameters. */
    public Instance with(Map<String, Double> changes) {
        Map<String, Double> values = new LinkedHashMap<>(named);
        for (Map.Entry<String, Double> change : changes.entrySet()) {
            requireParameter(change.getKey());
            values.put(change.getKey(), change.getValue());
        }
        return new Instance(economy, values);
    }

    /** The value of a parameter that must exist. */
    public double requireParameter(String name) {
        return require("parameter", name, named);
    }

    /** What a name stands for; a refusal suggests the nearest name, or lists all. */
    public static <T> T require(String noun, String name, Map<String, T> known) {
        T value = known.get(name);
        if (value == null) {
            String suggestion = Messages.suggestion(name, known.keySet());
            String all = "; the model has " + (known.isEmpty() ? "none" : String.join(", ", known.keySet()));
            throw new InvalidInputException(
                    "unknown " + noun + " " + Messages.quote(name) + (suggestion.isEmpty() ? all : suggestion));
        }
        return value;
    }

    public Map<String, Double> parameters() {
        return named;
    }

    /** The markets that goods can come to at all. The caller must not change the set. */
    public synchronized BitSet reached() {
        if (reached == null) {
            reached = Reach.markets(this);
        }
        return reached;
    }

    /** A new evaluator of formulas at the given values of the slots. */
    public Binding binding(double[] values) {
        return new Binding(economy, parameters, values);
    }

    public double number(Key key, int entry) {
        double[] values = numbers.get(key);
        return values == null ? key.type.absent() : values[entry];
    }

    /** The capacity of an activity or of a limit's entry; infinite if it has none. */
    public double capacity(int entry) {
        return number(Key.CAPACITY, entry);
    }

    /** Caution times uncertainty: the factor on one of a firm's {@linkplain FirmProfile#exposures exposures}. */
    public double exposure(int firm, int activity) {
        Key of = economy.activities.isDemand(activity) ? Key.PRICE_UNCERTAINTY : Key.COST_UNCERTAINTY;
        return number(Key.CAUTION, economy.firmEntry(firm)) * number(of, activity);
    }

    private void evaluate(Key key, Binding binding) {
        double[] values = new double[key.type.isConstant() ? economy.entries() : 0];
        for (int entry = 0; entry < economy.entries(); entry++) {
            Expr formula = economy.formulas.find(key, entry);
            if (key.type.isConstant() && formula == null) {
                values[entry] = key.type.absent();
            } else if (key.type.isConstant() && formula != null) {
                double value = binding.at(entry).value(formula);
                require(key.type.requirement(value), entry, key.word, key.word, value);
                boolean isNone = key.type == ValueType.CAPACITY && value >= Problem.NO_BOUND;
                values[entry] = isNone ? Double.POSITIVE_INFINITY : value;
                if (key == Key.CAPACITY && !isNone) {
                    capped.set(entry);
                }
            } else if (formula != null && !binding.at(entry).isDefined(formula)) {
                throw new InvalidInputException(economy.source.place(entry, key.word)
                        + ": with these values of the parameters, a part of the formula is not a finite number");
            }
        }
        numbers.put(key, values);
    }

    /** An amount of a good must not be negative; that of a limit may be, as for an activity that absorbs emissions. */
    private double[] evaluate(Incidence incidence, Binding binding) {
        double[] values = new double[incidence.size()];
        for (int k = 0; k < values.length; k++) {
            Incidence.Amount amount = incidence.amount(k);
            int activity = incidence.activity(k);
            double size = 1;
            if (!amount.formula().is(1)) {
                size = binding.at(activity).value(amount.formula());
                ValueType like = incidence == economy.activities.uses ? ValueType.SIGNED : ValueType.SIZE;
                require(like.requirement(size), activity, amount.key(), "amount", size);
            }
            values[k] = amount.sign() * size * (amount.lossy() ? 1 - number(Key.LOSS, activity) : 1);
        }
        return values;
    }

    /** Market power needs ∂P/∂d, which a quantity curve has only if it depends on its own price and on no other. */
    private void requireSlopesForMarketPower(Binding binding) {
        for (int firm = 0; firm < economy.firms.size(); firm++) {
            FirmProfile profile = economy.profiles.get(firm);
            boolean hasPower = number(Key.MARKET_POWER, economy.firmEntry(firm)) != 0;
            for (int k = 0; hasPower && k < profile.demands.size(); k++) {
                int demand = profile.demands.get(k);
                Expr curve = economy.formulas.find(Key.QUANTITY, demand);
                if (curve != null && (curve.isConstant() || hasOtherPrices(curve, binding.at(demand)))) {
                    throw new InvalidInputException(economy.source.place(demand, "quantity") + ": "
                            + Messages.quote(economy.firms.name(firm)) + " has market power here, but "
                            + (curve.isConstant() ? "a fixed demand" : "a quantity with other prices in it")
                            + " does not say how the price moves with its sales; give the demand as a \"price\"");
                }
            }
        }
    }

    private static boolean hasOtherPrices(Expr e, Binding binding) {
        if (e.isVariable()) {
            return binding.slot(e.index()) != binding.slot(Formulas.OWN_PRICE);
        }
        return !e.isConstant() && (hasOtherPrices(e.left(), binding) || hasOtherPrices(e.right(), binding));
    }

    private void require(String requirement, int entry, String key, String noun, double value) {
        if (!requirement.isEmpty()) {
            throw new InvalidInputException(
                    economy.source.place(entry, key) + ": the " + noun + " is " + value + ", but must " + requirement);
        }
    }
}
