package org.equicone.scne;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Solver;
import org.equicone.io.AtomicFile;
import org.equicone.io.FileErrors;
import org.equicone.io.TextInput;
import org.equicone.scne.analysis.sensitivity.SensitivityAnalysis;
import org.equicone.scne.document.Format;
import org.equicone.scne.file.ModelFile;
import org.equicone.scne.file.ModelWriter;
import org.equicone.scne.model.Instance;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.Sensitivity;
import org.equicone.scne.result.SweepPoint;
import org.equicone.scne.result.WelfareChange;
import org.equicone.scne.solve.EquilibriumSearch;
import org.equicone.scne.solve.GridSweep;
import org.equicone.scne.table.Tables;
import org.equicone.scne.vi.CompiledEconomy;
import org.equicone.scne.view.EquilibriumView;
import org.equicone.scne.view.WelfareChangeView;
import org.equicone.search.SolveSeries;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, valid model of goods that are supplied, shipped, processed and demanded at the nodes of a network, by
 * owners who may have market power and may plan for the worst case. It is safe for threads. A mistake in a model is an
 * {@link InvalidInputException} that names its place.
 *
 * @since 1.1
 */
public final class Network {
    final Instance instance;

    private final List<Path> files;

    Network(Instance instance, List<Path> files) {
        this.instance = instance;
        this.files = files;
    }

    /** {@return a builder of a model that is empty so far} */
    public static NetworkBuilder builder() {
        return new NetworkBuilder(Format.NETWORK);
    }

    /**
     * {@return the model in a file}
     *
     * @param file JSON of the format scne/2, with any CSV tables that it names, or of scne/1; or an .xlsx workbook
     * @throws IOException if a file cannot be read
     */
    public static Network read(Path file) throws IOException {
        return read(file, false);
    }

    /**
     * {@return the model in a text of the format scne/2 or scne/1, which names no tables}
     *
     * @param text the JSON, which is read to its end and left open
     * @throws IOException if the text cannot be read
     */
    public static Network read(Reader text) throws IOException {
        return read(text, null, false);
    }

    /** {@return the JSON Schema of the format scne/2, for editors} */
    public static String jsonSchema() {
        return resource("scne-2.schema.json");
    }

    /**
     * Writes the model as JSON in its own {@link #format()}, with its tables inside, whole or not at all.
     *
     * @param file the file, which is gzipped if its name ends in {@code .gz}
     * @throws IOException if the file cannot be written
     */
    public void write(Path file) throws IOException {
        AtomicFile.write(file, this::write);
    }

    /**
     * Writes the model as JSON in its own {@link #format()}, with its formulas as they were given.
     *
     * @param out receives the JSON, and is left open
     * @throws IOException if the text cannot be written
     */
    public void write(Writer out) throws IOException {
        new ModelWriter(instance.economy.document).write(parameters(), out);
    }

    /** {@return {@code scne/2}, or {@code scne/1} for a model of three tiers} */
    public String format() {
        return instance.economy.document.format.id;
    }

    /** {@return what the model says of itself; it may be empty} */
    public String description() {
        return instance.economy.document.text("description");
    }

    /** {@return the file that the model was read from, and then its tables; empty for any other model} */
    public List<Path> files() {
        return files;
    }

    /** {@return the number of supplies, links and processes} */
    public int activityCount() {
        return instance.economy.activities.firstDemand;
    }

    /** {@return the parameters and their values, in the model's order} */
    public Map<String, Double> parameters() {
        return instance.parameters();
    }

    /** {@return the scenarios in the model's order, each with the values of the parameters that it changes} */
    public Map<String, Map<String, Double>> scenarios() {
        Map<String, Map<String, Double>> scenarios = new LinkedHashMap<>();
        for (Map.Entry<String, Map<String, Double>> entry : instance.economy.document.scenarios.entrySet()) {
            scenarios.put(entry.getKey(), Collections.unmodifiableMap(entry.getValue()));
        }
        return Collections.unmodifiableMap(scenarios);
    }

    /**
     * {@return this model with the values of one of its scenarios}
     *
     * @param name one of the {@link #scenarios()}
     */
    public Network withScenario(String name) {
        return withParameters(Instance.require("scenario", name, scenarios()));
    }

    /**
     * {@return this model with another value of one parameter}
     *
     * @param name one of the model's parameters
     * @param value its value
     */
    public Network withParameter(String name, double value) {
        return withParameters(Map.of(name, value));
    }

    /**
     * {@return this model with other values of some parameters}
     *
     * @param values values for some of the model's parameters
     */
    public Network withParameters(Map<String, Double> values) {
        return values.isEmpty() ? this : new Network(instance.with(values), files);
    }

    /**
     * {@return the equilibrium, checked in the model's own terms} Of many, it is one with the least waste and the lowest
     * prices.
     *
     * @param solver any solver
     */
    public NetworkResult solve(Solver solver) {
        return search(solver);
    }

    /**
     * {@return who gains how much between two equilibria} They may be of different models, whose entries are matched by name.
     *
     * @param base the result from which changes are counted
     * @param other the other result
     * @throws InvalidInputException unless both are solved
     * @since 1.2.0
     */
    public static WelfareChange welfareChange(NetworkResult base, NetworkResult other) {
        if (!base.isSolved() || !other.isSolved()) {
            throw new InvalidInputException("a change in welfare needs two results that are solved");
        }
        return new WelfareChangeView(base, other);
    }

    /**
     * {@return how the equilibrium moves with each parameter, the most influential first} The list is empty if there is
     * no equilibrium. Each parameter costs about four solves from a warm start.
     *
     * @param solver any solver, whose limits hold for each solve
     */
    public List<Sensitivity> sensitivities(Solver solver) {
        return SensitivityAnalysis.of(instance, solver);
    }

    /**
     * Solves the model at every combination of some parameters' values. Neighbouring points start from each other, and
     * runs of them share the solver's threads, whose number changes no result. An interrupt ends the sweep early.
     *
     * @param solver any solver, whose limits hold for each point
     * @param values the values of each swept parameter; the last parameter in the map's order varies fastest. For
     *     several, give a {@link LinkedHashMap}: the order of {@code Map.of} changes between runs.
     * @param consumer receives the points in order, on the calling thread
     */
    public void sweep(Solver solver, Map<String, double[]> values, Consumer<? super SweepPoint> consumer) {
        new GridSweep(instance, values).run(solver, consumer);
    }

    EquilibriumView search(Solver solver) {
        return new EquilibriumSearch(new CompiledEconomy(instance.economy), instance, new SolveSeries(solver))
                .fromNothing();
    }

    static Network read(Path file, boolean threeTiers) throws IOException {
        try {
            if (!threeTiers && file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
                return new Network(ModelFile.translate(Tables.readWorkbook(file)), List.of(file));
            }
            try (Reader text = TextInput.openStrict(file)) {
                return read(text, file, threeTiers);
            }
        } catch (InvalidInputException mistake) {
            String message = String.valueOf(mistake.getMessage());
            throw namesAFile(message, file) ? mistake : FileErrors.in(file, mistake);
        } catch (IOException failure) {
            throw FileErrors.in(file, failure);
        }
    }

    /** Whether a message begins with the model's file, or with a table in the model's folder. */
    private static boolean namesAFile(String message, Path file) {
        Path folder = file.getParent();
        return message.startsWith(file.toString())
                || (folder != null
                        && message.startsWith(folder + file.getFileSystem().getSeparator()));
    }

    static Network read(Reader text, @Nullable Path file, boolean threeTiers) throws IOException {
        ModelFile model = ModelFile.read(text, file == null ? null : file.resolveSibling(""));
        if (threeTiers && model.document.format != Format.THREE_TIERS) {
            throw new InvalidInputException("the format is \"scne/2\", which is read as a Network, not a SupplyChain");
        }
        List<Path> files = new ArrayList<>(file == null ? List.of() : List.of(file));
        files.addAll(model.tables);
        return new Network(ModelFile.translate(model.document), List.copyOf(files));
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Network.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }
}
