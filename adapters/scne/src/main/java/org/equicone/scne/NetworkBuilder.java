package org.equicone.scne;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.scne.document.Format;
import org.equicone.scne.document.GivenMatrix;
import org.equicone.scne.document.NetworkDocument;
import org.equicone.scne.document.NetworkDocument.InteractionCells;
import org.equicone.scne.document.Section;
import org.equicone.scne.file.ModelFile;
import org.jspecify.annotations.Nullable;

/**
 * Collects the parts of a {@link Network}. Each list keeps the order in which its entries are added.
 *
 * @since 1.1
 */
public final class NetworkBuilder {
    /** All but the lists. */
    final NetworkDocument head = new NetworkDocument();

    private final List<NetworkEntry> entries = new ArrayList<>();
    private final List<String> firms = new ArrayList<>();

    NetworkBuilder(Format format) {
        head.format = format;
    }

    /**
     * Says what the model is.
     *
     * @param text a sentence or two
     * @return this builder
     */
    public NetworkBuilder description(String text) {
        head.texts.put("description", Objects.requireNonNull(text));
        return this;
    }

    /**
     * Names the units, for reports.
     *
     * @param quantity such as "t"
     * @param money such as "EUR"
     * @return this builder
     */
    public NetworkBuilder units(String quantity, String money) {
        head.texts.putAll(Map.of("units.quantity", quantity, "units.money", money));
        return this;
    }

    /**
     * Adds goods. In a model with goods, every supply, link and demand names its {@code good}.
     *
     * @param names their names
     * @return this builder
     */
    public NetworkBuilder goods(String... names) {
        head.goods.addAll(List.of(names));
        return this;
    }

    /**
     * Sets a parameter.
     *
     * @param name a letter followed by letters, digits or underscores
     * @param value its value
     * @return this builder
     */
    public NetworkBuilder parameter(String name, double value) {
        head.parameters.put(Objects.requireNonNull(name), value);
        return this;
    }

    /**
     * Sets a scenario.
     *
     * @param name its name
     * @param values finite values for some of the parameters
     * @return this builder
     */
    public NetworkBuilder scenario(String name, Map<String, Double> values) {
        if (!values.values().stream().allMatch(Double::isFinite)) {
            throw new InvalidInputException("scenarios (" + Messages.quote(name) + "): the values must be finite");
        }
        head.scenarios.put(Objects.requireNonNull(name), new LinkedHashMap<>(values));
        return this;
    }

    /**
     * Adds an entry to its list.
     *
     * @param entry a supply, link, process, demand, limit, firm or node
     * @return this builder
     */
    public NetworkBuilder add(NetworkEntry entry) {
        entries.add(entry);
        if (entry.section == Section.FIRMS) {
            firms.add(String.valueOf(entry.cells.get("name")));
        }
        return this;
    }

    /**
     * Adds xᵀBy to a firm's cost.
     *
     * @param firm a firm that has been added
     * @param own the firm's activities whose levels are x
     * @param rival the activities whose levels are y
     * @param matrix the rows of B
     * @return this builder
     */
    public NetworkBuilder interaction(String firm, List<String> own, List<String> rival, double[][] matrix) {
        return interaction(firm, own, rival, GivenMatrix.of(matrix), null, null);
    }

    /**
     * Adds xᵀBy + scale·‖MBᵀx‖ to a firm's cost: it knows y only to within {y + scale·Mu : ‖u‖ ≤ 1}.
     *
     * @param firm a firm that has been added
     * @param own the firm's activities whose levels are x
     * @param rival the activities whose levels are y
     * @param matrix the rows of B
     * @param uncertainty the rows of M, which is symmetric positive definite
     * @param scale a formula in parameters
     * @return this builder
     */
    public NetworkBuilder interaction(
            String firm,
            List<String> own,
            List<String> rival,
            double[][] matrix,
            double[][] uncertainty,
            String scale) {
        return interaction(
                firm, own, rival, GivenMatrix.of(matrix), GivenMatrix.of(uncertainty), Objects.requireNonNull(scale));
    }

    /** {@return the model, if it is valid} */
    public Network build() {
        NetworkDocument document = new NetworkDocument();
        document.format = head.format;
        document.texts.putAll(head.texts);
        document.goods.addAll(head.goods);
        document.parameters.putAll(head.parameters);
        document.scenarios.putAll(head.scenarios);
        document.interactions.addAll(head.interactions);
        for (NetworkEntry entry : entries) {
            document.add(entry.section, entry.cells);
        }
        return new Network(ModelFile.translate(document), List.of());
    }

    private NetworkBuilder interaction(
            String firm,
            List<String> own,
            List<String> rival,
            GivenMatrix matrix,
            @Nullable GivenMatrix uncertainty,
            @Nullable String scale) {
        int row = firms.indexOf(firm);
        if (row < 0) {
            throw new InvalidInputException("unknown firm " + Messages.quote(firm) + Messages.suggestion(firm, firms));
        }
        head.interactions.add(new InteractionCells(
                Section.FIRMS, row, List.copyOf(own), List.copyOf(rival), matrix, uncertainty, scale));
        return this;
    }
}
