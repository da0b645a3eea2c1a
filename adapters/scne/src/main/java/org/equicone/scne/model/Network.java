package org.equicone.scne.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equicone.api.InvalidInputException;
import org.equicone.scne.formula.Expr;
import org.equicone.scne.formula.Spelling;
import org.jspecify.annotations.Nullable;

/** A valid, immutable model, with a value for each parameter. */
public final class Network {
    private final Description description;
    private final Structure structure;
    private final double[] parameters;

    /** Resolves a description; a refusal names the JSON path and the firm. */
    public Network(Description description) {
        this(description, new Structure(description));
    }

    private Network(Description description, Structure structure) {
        this.description = description;
        this.structure = structure;
        parameters = new double[description.parameters().size()];
        int index = 0;
        for (Map.Entry<String, Double> parameter : description.parameters().entrySet()) {
            if (!Double.isFinite(parameter.getValue())) {
                throw new InvalidInputException("parameters." + parameter.getKey() + ": the value is "
                        + parameter.getValue() + ", but must be finite");
            }
            parameters[index++] = parameter.getValue();
        }
        structure.requireValid(parameters);
    }

    /** The same network with other values of some parameters. */
    public Network withParameters(Map<String, Double> changes) {
        Map<String, Double> values = new LinkedHashMap<>(description.parameters());
        for (Map.Entry<String, Double> change : changes.entrySet()) {
            requireParameter(change.getKey());
            values.put(change.getKey(), change.getValue());
        }
        return new Network(description.withParameters(values), structure);
    }

    public void requireParameter(String name) {
        Map<String, Double> known = description.parameters();
        if (!known.containsKey(name)) {
            String suggestion = Spelling.suggestion(name, known.keySet());
            String all = "; the model has " + (known.isEmpty() ? "none" : String.join(", ", known.keySet()));
            throw new InvalidInputException(
                    "unknown parameter " + Spelling.quote(name) + (suggestion.isEmpty() ? all : suggestion));
        }
    }

    public Description description() {
        return description;
    }

    /** The values of the parameters. The caller must not change the array. */
    public double[] parameters() {
        return parameters;
    }

    public Names names() {
        return structure.names;
    }

    public Links links() {
        return structure.links;
    }

    public Quantities quantities() {
        return structure.quantities;
    }

    /** The number of manufacturers and retailers, which are the first nodes. */
    public int firms() {
        return structure.names.start(Names.MARKETS);
    }

    public List<Rivalry> rivalries() {
        return Collections.unmodifiableList(structure.rivalries);
    }

    /** What is allowed but probably not meant. */
    public List<String> warnings() {
        return Collections.unmodifiableList(structure.warnings);
    }

    /** A firm's cost, or a market's demand. */
    public Expr formula(int node) {
        return structure.formulas[node];
    }

    /** A supply link's total cost, or a sales link's unit cost. */
    public Expr linkCost(int link) {
        return structure.formulas[structure.names.size() + structure.links.entry(link)];
    }

    /** A firm's capacity; infinite if it has none. */
    public double capacity(int firm) {
        return value(structure.capacities[firm]);
    }

    /** A link's capacity; infinite if it has none. */
    public double linkCapacity(int link) {
        return value(structure.capacities[structure.names.size() + structure.links.entry(link)]);
    }

    private double value(@Nullable Expr capacity) {
        return capacity == null ? Double.POSITIVE_INFINITY : capacity.value(parameters);
    }
}
