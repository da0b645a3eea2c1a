package org.equicone.nl;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.equicone.io.ByteInput;
import org.equicone.io.TextInput;
import org.equicone.model.form.AlgebraicModel;
import org.equicone.model.form.Squareness;
import org.equicone.model.form.Unknown;
import org.equicone.model.solve.ModelResult;
import org.equicone.model.solve.ModelSolver;
import org.equicone.search.SolveSeries;
import org.jspecify.annotations.Nullable;

/** A model from an .nl file. One that cannot be solved is still read, so that a .sol file can say why. */
public final class NlModel {
    private static final double[] NONE = {};

    private final NlHeader header;
    private final List<String> warnings = new ArrayList<>();
    private List<String> variableNames = List.of();
    private List<String> rowNames = List.of();
    private double[] start = NONE;
    private @Nullable String refusal;
    private @Nullable Reduced reduced;

    private record Reduced(AlgebraicModel model, AuxiliaryVariables auxiliaries) {}

    private NlModel(InputStream bytes, @Nullable Path stub, boolean relaxIntegers) throws IOException {
        NlInput in = new NlInput(ByteInput.open(bytes));
        header = NlHeader.read(in);
        try {
            if (header.logicalRows() > 0) {
                throw new UnsupportedFeatureException("logical constraints are not supported");
            }
            NlContents contents = new NlReader(in, header).read();
            start = starts(contents.variables());
            variableNames = names(stub, ".col", "v", header.variables(), 0);
            rowNames = names(stub, ".row", "c", header.rows(), header.objectives());
            if (header.integers() > 0 && !relaxIntegers) {
                throw new UnsupportedFeatureException(
                        "integer variables are not supported, and the model has " + header.integers()
                                + "; --relax-integers, or the option relax_integers=1, treats them as continuous");
            } else if (header.objectives() > 1) {
                warnings.add("the model has " + header.objectives() + " objectives, of which the first is used");
            }
            AuxiliaryVariables auxiliaries = new AuxiliaryVariables(contents);
            reduced = new Reduced(auxiliaries.model(variableNames, rowNames), auxiliaries);
        } catch (UnsupportedFeatureException unsupported) {
            refusal = unsupported.getMessage();
        }
    }

    /**
     * Reads a text or binary file, which may be gzipped, with the names in the .col and .row files beside it.
     *
     * @throws InvalidInputException if the file is truncated or inconsistent
     */
    public static NlModel read(Path file, boolean relaxIntegers) throws IOException {
        try (InputStream bytes = ByteInput.raw(file)) {
            return new NlModel(bytes, stub(file), relaxIntegers);
        }
    }

    /** Reads a model that has no names. */
    public static NlModel read(InputStream bytes, boolean relaxIntegers) throws IOException {
        return new NlModel(bytes, null, relaxIntegers);
    }

    /** A file's path without its last .nl or .nl.gz. */
    public static Path stub(Path file) {
        return file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.nl(\\.gz)?$", ""));
    }

    /** The names of the variables: those of the .col file, or v0, v1 and so on. */
    public List<String> variables() {
        return variableNames;
    }

    /** The names of the rows: those of the .row file, or c0, c1 and so on. */
    public List<String> rows() {
        return rowNames;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /**
     * Solves from the file's start.
     *
     * @throws InvalidInputException if the model is not square, or uses what is not supported
     */
    public NlSolution solve(Solver solver) {
        if (reduced == null) {
            throw new InvalidInputException(String.valueOf(refusal));
        }
        AlgebraicModel model = reduced.model;
        if (isNotSquare()) {
            throw new InvalidInputException(Squareness.of(model).complaint() + likelyCause(model));
        }
        ModelResult result = new ModelSolver(model).solve(new SolveSeries(solver), NONE, starts(model.variables()));
        Status status = result.status();
        boolean hasObjective =
                model.sense() != 0 && !model.hasPairs() && status != Status.INFEASIBLE && status != Status.UNBOUNDED;
        return new NlSolution(
                result,
                hasObjective
                        ? OptionalDouble.of(model.objective().value(NONE, j -> result.x()[j]))
                        : OptionalDouble.empty(),
                reduced.auxiliaries.allValues(result.x()));
    }

    /** The .sol file for a solution, whose message begins with the solver's name and version. */
    public SolFile solFile(String banner, NlSolution solution) {
        int sense = reduced == null ? 0 : reduced.model.sense();
        return new SolFile(
                header,
                banner + ": " + solution.message(),
                solution.code(),
                solution.x(),
                solution.duals(),
                solution.reducedCosts(),
                sense);
    }

    /** The .sol file for a model that {@link #solve} refused. It returns the start, if the file was read to its end. */
    public SolFile solFile(String banner, InvalidInputException refused) {
        int code = isNotSquare() ? NlSolution.NOT_SQUARE : NlSolution.REFUSED;
        return new SolFile(header, banner + ": " + refused.getMessage(), code, start, NONE, NONE, 0);
    }

    private boolean isNotSquare() {
        return reduced != null && ModelSolver.lacksSquareness(reduced.model);
    }

    private static String likelyCause(AlgebraicModel model) {
        return Squareness.of(model).surplus() > 0
                ? ". Some versions of Pyomo leave out a pair with a two-sided inequality"
                : ". In Pyomo, fix a variable that has a pair by equal bounds, and not by fix()";
    }

    private static double[] starts(List<Unknown> variables) {
        double[] x = new double[variables.size()];
        for (int j = 0; j < x.length; j++) {
            x[j] = variables.get(j).start();
        }
        return x;
    }

    /** The first lines of a file of names. One of the wrong length is likely to be left from another model. */
    private List<String> names(@Nullable Path stub, String extension, String prefix, int count, int mostExtra)
            throws IOException {
        List<String> names = new ArrayList<>();
        Optional<Path> file =
                Optional.ofNullable(stub).map(path -> path.resolveSibling(path.getFileName() + extension));
        if (file.isPresent() && Files.isRegularFile(file.get())) {
            long most = (long) count + mostExtra;
            try (BufferedReader text = new BufferedReader(TextInput.open(file.get()))) {
                for (String line = text.readLine(); line != null && names.size() <= most; line = text.readLine()) {
                    if (!line.isBlank()) {
                        names.add(line.strip());
                    }
                }
            }
            if (count <= names.size() && names.size() <= most) {
                return List.copyOf(names.subList(0, count));
            }
            warnings.add(
                    file.get().getFileName() + " is not used, as it does not have the model's " + count + " names");
            names.clear();
        }
        while (names.size() < count) {
            names.add(prefix + names.size());
        }
        return List.copyOf(names);
    }
}
