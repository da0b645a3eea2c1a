package org.equicone.spi;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Problem;
import org.equicone.io.Messages;

/** The providers among which a solver chooses, highest priority first. */
final class Candidates {
    private final List<InstalledProvider> providers;
    private final List<InstalledProvider> installed;

    Candidates(List<InstalledProvider> installed) {
        this(installed, installed);
    }

    private Candidates(List<InstalledProvider> providers, List<InstalledProvider> installed) {
        this.providers = providers;
        this.installed = installed;
    }

    /** The one provider that a setting names. */
    Candidates named(Setting solver) {
        for (InstalledProvider provider : providers) {
            if (provider.id().equalsIgnoreCase(solver.value())) {
                return new Candidates(List.of(provider), installed);
            }
        }
        String id = solver.value().toLowerCase(Locale.ROOT);
        String remedy = id.equals("nr") || id.equals("fb")
                ? "To add it, depend on org.equicone:equicone-provider-" + id + ", or put that jar"
                : "Equicone's own come in org.equicone:equicone-provider-nr and equicone-provider-fb. To add another, put its jar";
        throw solver.error("unknown solver " + Messages.quote(solver.value()) + "; the installed ones are " + this
                + ". " + remedy + " on the class path, the module path or the provider path.");
    }

    /** The common keys, and those of every candidate's options. */
    Set<String> keys() {
        Set<String> keys = new LinkedHashSet<>(Keys.COMMON);
        for (InstalledProvider provider : providers) {
            for (Option option : provider.provider().options()) {
                keys.add(option.key());
            }
        }
        return keys;
    }

    boolean declares(String key) {
        return Keys.find(key, keys()).isPresent();
    }

    /** An option that takes a setting; if no candidate has one, the error lists what is valid. */
    Option option(Setting setting) {
        Set<String> expected = new LinkedHashSet<>();
        String name = setting.key();
        for (InstalledProvider provider : providers) {
            Optional<Option> option = provider.option(setting.key());
            if (option.isPresent()) {
                if (option.get().accepts(setting.value())) {
                    return option.get();
                }
                name = option.get().key();
                expected.add(option.get().validValues());
            }
        }
        if (expected.isEmpty()) {
            throw setting.unknownKey(providers.size() == 1 ? " for the solver " + this : "", keys());
        }
        throw setting.wrongValue(name, String.join(", or ", expected));
    }

    /** The first candidate that takes a problem and its cones. */
    InstalledProvider choose(Problem problem) {
        List<String> lacks = new ArrayList<>();
        for (InstalledProvider provider : providers) {
            Optional<String> lack = provider.lack(problem);
            if (lack.isEmpty()) {
                return provider;
            }
            lacks.add(lack.get());
        }
        List<String> able = installed.stream()
                .filter(provider -> provider.lack(problem).isEmpty())
                .map(InstalledProvider::id)
                .toList();
        throw new InvalidInputException("the problem cannot be solved here: " + String.join("; ", lacks) + ". "
                + (able.isEmpty() ? "Install a provider that does." : "Choose " + String.join(" or ", able) + "."));
    }

    @Override
    public String toString() {
        return String.join(", ", providers.stream().map(InstalledProvider::id).toList());
    }
}
