package org.equicone.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.equicone.api.Cones;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Problem;
import org.equicone.io.Messages;

/** A provider that was found, and where. */
public final class InstalledProvider {
    private final SolverProvider provider;
    private final String origin;

    /** Asks the provider all its questions once, so that a faulty one fails here, with its origin in the message. */
    InstalledProvider(SolverProvider provider, String origin) {
        this.provider = provider;
        this.origin = origin;
        String fault;
        try {
            fault = fault(provider);
        } catch (RuntimeException | LinkageError e) {
            throw new InvalidInputException(broken("it threw " + e), e);
        }
        if (!fault.isEmpty()) {
            throw new InvalidInputException(broken(fault));
        }
    }

    private static String fault(SolverProvider provider) {
        if (!Keys.isWord(provider.id())) {
            return "its id " + Messages.quote(provider.id())
                    + " is not made of ASCII letters, digits, hyphens and underscores";
        }
        if (provider.problemKinds().isEmpty() || provider.coneKinds().isEmpty()) {
            return "it takes no kind of problem or cone";
        }
        if (provider.description().isBlank()) {
            return "it has no description";
        }
        List<String> taken = new ArrayList<>(Keys.COMMON);
        taken.addAll(Keys.LOCATIONS);
        for (Option option : provider.options()) {
            if (Keys.find(option.key(), taken).isPresent()) {
                return "the key of its option " + option.key() + " is already taken";
            }
            taken.add(option.key());
        }
        return "";
    }

    private String broken(String fault) {
        return "the provider " + provider.getClass().getName() + " (" + origin + ") is broken: " + fault
                + ". Remove it, or get a mended version from its author.";
    }

    /** {@return the provider, which tells its id, priority, kinds of problem and options} */
    public SolverProvider provider() {
        return provider;
    }

    /** {@return for people: how the provider was found, and its jar or folder} */
    public String origin() {
        return origin;
    }

    String id() {
        return provider.id();
    }

    Optional<Option> option(String key) {
        for (Option option : provider.options()) {
            if (Keys.normal(option.key()).equals(Keys.normal(key))) {
                return Optional.of(option);
            }
        }
        return Optional.empty();
    }

    /** What the provider lacks for a problem; empty if it takes it. */
    Optional<String> lack(Problem problem) {
        if (!provider.problemKinds().contains(problem.getClass())) {
            return Optional.of(id() + " takes no " + problem.getClass().getSimpleName());
        }
        var kinds = provider.coneKinds();
        Cones cones = problem.cones();
        for (int block = 0; block < cones.blocks(); block++) {
            if (!kinds.contains(cones.kind(block))) {
                return Optional.of(id() + " takes no " + cones.kind(block) + " cone");
            }
        }
        return Optional.empty();
    }

    @Override
    public String toString() {
        return id() + " (" + origin + ")";
    }
}
