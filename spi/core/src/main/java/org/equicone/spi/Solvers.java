package org.equicone.spi;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Settings;
import org.equicone.api.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Makes solvers from the installed providers. For each setting, the first of these that has a value wins:
 *
 * <ol>
 *   <li>code, through a {@link Builder};
 *   <li>a system property, such as {@code equicone.solver} or {@code equicone.timeLimit};
 *   <li>an environment variable, such as {@code EQUICONE_SOLVER} or {@code EQUICONE_TIME_LIMIT};
 *   <li>a JSON file, {@code equicone.json} in the working folder unless another is named;
 *   <li>the default. The default solver is the provider of highest priority that takes the problem and its cones.
 * </ol>
 *
 * <p>The keys are {@code solver}, {@code tolerance}, {@code iterationLimit}, {@code timeLimit} (in seconds),
 * {@code threads}, and the providers' {@linkplain Option options}. A wrong key or value, and a missing, doubled or
 * broken provider, each throw an {@link InvalidInputException} that says what to do.
 *
 * <p>Each call looks for providers anew, so make a solver once and share it.
 */
public final class Solvers {
    private Solvers() {}

    /** {@return the solver that the properties, the environment and the configuration file describe} */
    public static Solver fromConfiguration() {
        return builder().build();
    }

    /**
     * {@return a solver with a given provider, and its other settings from the configuration}
     *
     * @param id the provider's id, such as {@code nr} or {@code fb}
     */
    public static Solver named(String id) {
        return builder().solver(id).build();
    }

    /**
     * {@return a solver with a given provider and the default settings} Nothing is searched for, and no configuration
     * is read.
     *
     * @param provider the provider
     */
    public static Solver of(SolverProvider provider) {
        Candidates given = new Candidates(List.of(new InstalledProvider(provider, "given in code")));
        return new ConfiguredSolver(given, Settings.defaults());
    }

    /** {@return the installed providers, highest priority first} */
    public static List<InstalledProvider> providers() {
        return builder().providers();
    }

    /** {@return a builder, whose values win over the configuration} */
    public static Builder builder() {
        return new Builder(Surroundings.ofProcess());
    }

    /** Collects the settings made in code or by flags. Values are checked by {@link #build()}. */
    public static final class Builder {
        private final Surroundings surroundings;
        private final Map<String, Setting> settings = new LinkedHashMap<>();
        private final List<Path> providerPath = new ArrayList<>();
        private @Nullable Path configFile;

        Builder(Surroundings surroundings) {
            this.surroundings = surroundings;
        }

        /**
         * Chooses the provider.
         *
         * @param id its id
         * @return this builder
         */
        public Builder solver(String id) {
            return set(Keys.SOLVER, id);
        }

        /**
         * Sets the tolerance.
         *
         * @param tolerance the bound on the residuals of a solved problem
         * @return this builder
         */
        public Builder tolerance(double tolerance) {
            return set(Keys.TOLERANCE, Double.toString(tolerance));
        }

        /**
         * Limits the steps.
         *
         * @param iterationLimit the most Newton steps in a solve
         * @return this builder
         */
        public Builder iterationLimit(int iterationLimit) {
            return set(Keys.ITERATION_LIMIT, Integer.toString(iterationLimit));
        }

        /**
         * Limits the time.
         *
         * @param timeLimit the longest time for a solve
         * @return this builder
         */
        @SuppressWarnings("JavaDurationGetSecondsToToSeconds") // getNano is the rest of getSeconds.
        public Builder timeLimit(Duration timeLimit) {
            return set(Keys.TIME_LIMIT, Values.text(timeLimit.getSeconds() + timeLimit.getNano() / 1e9));
        }

        /**
         * Limits the threads.
         *
         * @param threads the most threads that a solve may use, the caller's included
         * @return this builder
         */
        public Builder threads(int threads) {
            return set(Keys.THREADS, Integer.toString(threads));
        }

        /**
         * Sets any setting from text. The last value for a key counts.
         *
         * @param key a common key or a provider's option; {@code timeLimit} and {@code time-limit} are the same
         * @param value its value
         * @return this builder
         */
        public Builder set(String key, String value) {
            settings.put(Keys.normal(key.strip()), Setting.inCode(key.strip(), value));
            return this;
        }

        /**
         * Names the JSON file, in place of the property {@code equicone.config}, the variable {@code EQUICONE_CONFIG}
         * and {@code equicone.json}.
         *
         * @param file a file that must exist
         * @return this builder
         */
        public Builder configFile(Path file) {
            configFile = Objects.requireNonNull(file);
            return this;
        }

        /**
         * Adds a place to look for providers, beside those of earlier calls, of the property
         * {@code equicone.providerPath} and of the variable {@code EQUICONE_PROVIDER_PATH}.
         *
         * @param folder a folder with the jars of providers and of their libraries, or one jar
         * @return this builder
         */
        public Builder providerPath(Path folder) {
            providerPath.add(Objects.requireNonNull(folder));
            return this;
        }

        /** {@return the installed providers and those on the provider path, highest priority first} */
        public List<InstalledProvider> providers() {
            List<Path> path = new ArrayList<>(providerPath);
            path.addAll(surroundings.providerPath());
            return Discovery.find(Discovery.applicationLoader(), path);
        }

        /** {@return the solver} */
        public Solver build() {
            List<Setting> written = new ArrayList<>(settings.values());
            written.addAll(surroundings.settings());
            Path file =
                    configFile != null ? configFile : surroundings.configFile().orElse(null);
            if (file != null) {
                written.addAll(ConfigFile.read(file));
            }
            return SettingResolution.solver(providers(), written);
        }
    }
}
