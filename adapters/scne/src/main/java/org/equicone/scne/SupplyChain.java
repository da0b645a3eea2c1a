package org.equicone.scne;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Solver;
import org.equicone.scne.document.Format;
import org.equicone.scne.document.Key;
import org.equicone.scne.document.Section;

/**
 * An immutable, valid model of manufacturers who supply retailers who sell to markets, where each firm plans for the
 * worst that its rivals may do. A mistake in a model is an {@link InvalidInputException} that gives its JSON path and the
 * name of its firm.
 */
public final class SupplyChain {
    private final Network network;

    private SupplyChain(Network network) {
        this.network = network;
    }

    /** {@return a builder of a model that is empty so far} */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * {@return the model in a file of the format scne/1}
     *
     * @param file JSON in UTF-8 or UTF-16, gzipped or not
     * @throws IOException if the file cannot be read
     */
    public static SupplyChain read(Path file) throws IOException {
        return new SupplyChain(Network.read(file, true));
    }

    /**
     * {@return the model in a text of the format scne/1}
     *
     * @param text the JSON, which is read to its end and left open
     * @throws IOException if the text cannot be read
     */
    public static SupplyChain read(Reader text) throws IOException {
        return new SupplyChain(Network.read(text, null, true));
    }

    /** {@return the JSON Schema of the format scne/1, for editors} */
    public static String jsonSchema() {
        return Network.resource("scne-1.schema.json");
    }

    /**
     * Writes the model in the format scne/1, whole or not at all.
     *
     * @param file the file, which is gzipped if its name ends in {@code .gz}
     * @throws IOException if the file cannot be written
     */
    public void write(Path file) throws IOException {
        network.write(file);
    }

    /**
     * Writes the model in the format scne/1, with its formulas and wildcards as they were given.
     *
     * @param out receives the JSON, and is left open
     * @throws IOException if the text cannot be written
     */
    public void write(Writer out) throws IOException {
        network.write(out);
    }

    /**
     * {@return this model as a general network, which has rents, welfare, sensitivities and sweeps on a grid}
     *
     * @since 1.1
     */
    public Network network() {
        return network;
    }

    /** {@return the parameters and their values, in the model's order} */
    public Map<String, Double> parameters() {
        return network.parameters();
    }

    /** {@return the number of supply and sales links, with wildcards expanded} */
    public int linkCount() {
        return network.activityCount();
    }

    /**
     * {@return this model with another value of one parameter}
     *
     * @param name one of the model's parameters
     * @param value its value
     */
    public SupplyChain withParameter(String name, double value) {
        return withParameters(Map.of(name, value));
    }

    /**
     * {@return this model with other values of some parameters}
     *
     * @param values values for some of the model's parameters
     */
    public SupplyChain withParameters(Map<String, Double> values) {
        return values.isEmpty() ? this : new SupplyChain(network.withParameters(values));
    }

    /**
     * {@return the equilibrium, checked in the model's own terms}
     *
     * @param solver any solver of variational inequalities
     */
    public Equilibrium solve(Solver solver) {
        return new Equilibrium(network.search(solver));
    }

    /**
     * {@return a sweep, which solves this model at one value of a parameter after another}
     *
     * @param solver any solver of variational inequalities
     * @param parameter one of the model's parameters
     */
    public Sweep sweep(Solver solver, String parameter) {
        network.instance.requireParameter(parameter);
        return new Sweep(network.instance, solver, parameter);
    }

    /**
     * Collects the parts of a model, in any order but this: the order of a tier is that of the rows of the other tier's
     * matrices, and a later link replaces an earlier one. With no supply link given, or no sales link, all of that sort
     * exist, at no cost.
     */
    public static final class Builder {
        private final NetworkBuilder parts = new NetworkBuilder(Format.THREE_TIERS);
        private int manufacturers;
        private int retailers;

        private Builder() {}

        /**
         * Sets a parameter.
         *
         * @param name a letter followed by letters, digits or underscores
         * @param value its value
         * @return this builder
         */
        public Builder parameter(String name, double value) {
            parts.parameter(name, value);
            return this;
        }

        /**
         * Adds a manufacturer.
         *
         * @param firm the manufacturer
         * @return this builder
         */
        public Builder manufacturer(Firm firm) {
            return add(firm, Section.MANUFACTURERS, manufacturers++);
        }

        /**
         * Adds a retailer.
         *
         * @param firm the retailer
         * @return this builder
         */
        public Builder retailer(Firm firm) {
            return add(firm, Section.RETAILERS, retailers++);
        }

        /**
         * Adds a market.
         *
         * @param name its name
         * @param demand a formula in its own price {@code p} and other prices {@code p[K]}
         * @return this builder
         */
        public Builder market(String name, String demand) {
            parts.add(NetworkEntry.empty(Section.MARKETS).with("name", name).with("demand", demand));
            return this;
        }

        /**
         * Adds a link from a manufacturer to a retailer.
         *
         * @param link the link, whose cost is a total that the manufacturer bears
         * @return this builder
         */
        public Builder supplyLink(Link link) {
            parts.add(link.entry.in(Section.SUPPLY_LINKS, Key.COST));
            return this;
        }

        /**
         * Adds a link from a retailer to a market.
         *
         * @param link the link, whose cost is per unit, and paid by the market on top of the retailer's price
         * @return this builder
         */
        public Builder salesLink(Link link) {
            parts.add(link.entry.in(Section.SALES_LINKS, Key.UNIT_COST));
            return this;
        }

        /** {@return the model, if it is valid} */
        public SupplyChain build() {
            return new SupplyChain(parts.build());
        }

        private Builder add(Firm firm, Section list, int row) {
            parts.add(firm.entry.in(list, Key.COST));
            firm.interactions.forEach(interaction -> parts.head.interactions.add(interaction.at(list, row)));
            return this;
        }
    }
}
