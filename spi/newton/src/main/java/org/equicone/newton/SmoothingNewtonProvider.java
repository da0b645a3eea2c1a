package org.equicone.newton;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.equicone.api.ConicProgram;
import org.equicone.api.Problem;
import org.equicone.api.Session;
import org.equicone.api.Settings;
import org.equicone.api.Soccp;
import org.equicone.api.VariationalInequality;
import org.equicone.newton.run.EngineOptions;
import org.equicone.newton.strategy.ClassicParameters;
import org.equicone.newton.strategy.NewtonSession;
import org.equicone.spi.Option;
import org.equicone.spi.SolverProvider;

/** A provider that solves every kind of problem by the engine, with a smoothing function of its own. */
public abstract class SmoothingNewtonProvider implements SolverProvider {
    private static final Option STRATEGY = Option.choice(
            "strategy",
            "adaptive is scaled and fast; homotopy starts with its global method; classic is the published algorithm",
            "adaptive",
            "homotopy",
            "classic");
    private static final Option PRESOLVE = Option.flag("presolve", "reduce a conic program before solving it", true);
    private static final Option SCALING = Option.flag("scaling", "scale rows and columns", true);
    private static final Option RESTARTS = Option.flag("restarts", "try other runs after one that stalls", true);
    private static final Option POLISH = Option.flag("polish", "refine a solution on its active set", true);
    private static final Option SEED =
            Option.integer("seed", "chooses where the homotopy starts", 0, 0, Integer.MAX_VALUE);

    // The paper's intervals are open: t̄ > 0, 0 < γ < 1, 0 < ρ < 1 and 0 < σ < ½.
    private static final Option T_BAR =
            Option.number("tBar", "classic: the first smoothing parameter", 0.1, 1e-12, 1e12);
    private static final Option GAMMA =
            Option.number("gamma", "classic: the most of tBar that a step aims at", 0.2, 1e-12, 0.9999);
    private static final Option RHO =
            Option.number("rho", "classic: the factor that shortens a step", 0.5, 1e-12, 0.9999);
    private static final Option SIGMA = Option.number(
            "sigma", "classic: the share of the predicted decrease that a step must reach", 5e-5, 1e-12, 0.4999);

    private final String id;
    private final String description;
    private final SmoothingFunction function;

    /**
     * Makes a provider.
     *
     * @param id the short name by which users choose it
     * @param description one line on the method
     * @param function the smoothing function
     */
    protected SmoothingNewtonProvider(String id, String description, SmoothingFunction function) {
        this.id = Objects.requireNonNull(id);
        this.description = Objects.requireNonNull(description);
        this.function = Objects.requireNonNull(function);
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final Set<Class<? extends Problem>> problemKinds() {
        return Set.of(Soccp.class, VariationalInequality.class, ConicProgram.class);
    }

    @Override
    public final List<Option> options() {
        return List.of(STRATEGY, PRESOLVE, SCALING, RESTARTS, POLISH, SEED, T_BAR, GAMMA, RHO, SIGMA);
    }

    @Override
    public final Session openSession(Settings settings) {
        EngineOptions options = new EngineOptions(
                STRATEGY.valueIn(settings).equals("homotopy"),
                PRESOLVE.flagIn(settings),
                SCALING.flagIn(settings),
                RESTARTS.flagIn(settings),
                POLISH.flagIn(settings),
                (int) SEED.numberIn(settings));
        ClassicParameters classic = STRATEGY.valueIn(settings).equals("classic")
                ? new ClassicParameters(
                        T_BAR.numberIn(settings),
                        GAMMA.numberIn(settings),
                        RHO.numberIn(settings),
                        SIGMA.numberIn(settings))
                : null;
        return new NewtonSession(id, new ProvidedSmoothing(function), settings, options, classic);
    }
}
