package org.equicone.cli.kit;

import java.util.Map;
import org.equicone.api.InvalidInputException;
import org.equicone.spi.Solvers;

/** Hands the common flags to the configuration, which checks their values. */
public final class SolverFlags {
    private static final Flag[] SETTINGS = {Flag.SOLVER, Flag.TOLERANCE, Flag.TIME_LIMIT, Flag.THREADS};

    private SolverFlags() {}

    public static Solvers.Builder builder(Arguments arguments) {
        Solvers.Builder builder = Solvers.builder();
        Map<String, String> settings = arguments.pairs(Flag.SET);
        settings.forEach(builder::set);
        for (Flag flag : SETTINGS) {
            if (arguments.has(flag)) {
                String key = flag.toString().substring("--".length());
                for (String other : settings.keySet()) {
                    if (letters(other).equalsIgnoreCase(letters(key))) {
                        throw new InvalidInputException(flag + " and --set " + other + " give the same setting");
                    }
                }
                builder.set(key, arguments.values(flag).get(0));
            }
        }
        arguments.path(Flag.CONFIG).ifPresent(builder::configFile);
        for (String folder : arguments.values(Flag.PROVIDER_PATH)) {
            builder.providerPath(Arguments.toPath(folder));
        }
        return builder;
    }

    private static String letters(String key) {
        return key.replace("-", "").replace("_", "");
    }
}
