package org.equicone.spi;

import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.equicone.api.InvalidInputException;

/** Finds the providers on the module path, on the class path and on the provider path. */
final class Discovery {
    private Discovery() {}

    /** The providers, highest priority first and then by id; no two share an id. */
    static List<InstalledProvider> find(ClassLoader application, List<Path> providerPath) {
        List<InstalledProvider> found = onApplicationPaths(application);
        if (!providerPath.isEmpty()) {
            found.addAll(ProviderJars.load(application, providerPath, found));
        }
        List<InstalledProvider> ranked = new ArrayList<>();
        for (InstalledProvider provider : found) {
            int rank = 0;
            for (InstalledProvider other : ranked) {
                if (other.id().equalsIgnoreCase(provider.id())) {
                    throw duplicate(other, provider.origin());
                }
                rank += precedes(other, provider) ? 1 : 0;
            }
            ranked.add(rank, provider);
        }
        return List.copyOf(ranked);
    }

    private static boolean precedes(InstalledProvider a, InstalledProvider b) {
        int order = Integer.compare(b.provider().priority(), a.provider().priority());
        return order == 0 ? a.id().compareTo(b.id()) < 0 : order < 0;
    }

    /** The thread's loader, as containers expect, unless it sees another copy of Equicone or none. */
    static ClassLoader applicationLoader() {
        ClassLoader own = SolverProvider.class.getClassLoader();
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        try {
            return Class.forName(SolverProvider.class.getName(), false, context) == SolverProvider.class
                    ? context
                    : own;
        } catch (ClassNotFoundException unseen) {
            return own;
        }
    }

    private static List<InstalledProvider> onApplicationPaths(ClassLoader loader) {
        List<InstalledProvider> found = new ArrayList<>();
        try {
            for (SolverProvider provider : ServiceLoader.load(SolverProvider.class, loader)) {
                Class<?> type = provider.getClass();
                String path = type.getModule().isNamed() ? "module path: " : "class path: ";
                found.add(new InstalledProvider(provider, path + location(type)));
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new InvalidInputException(
                    "a provider on the class path or the module path cannot be loaded: " + e.getMessage()
                            + (e.getCause() == null ? "" : " (" + e.getCause() + ")")
                            + ". Add the libraries that it needs, or remove its jar.",
                    e);
        }
        return found;
    }

    /** The jar or folder that a class came from. */
    static String location(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null || source.getLocation() == null) {
            return type.getName();
        }
        try {
            return Path.of(source.getLocation().toURI()).toString();
        } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException notAFile) {
            return source.getLocation().toString();
        }
    }

    static InvalidInputException duplicate(InstalledProvider first, String secondOrigin) {
        return new InvalidInputException("two providers have the id \"" + first.id() + "\" (" + first.origin()
                + ", and " + secondOrigin + "). Remove one of them.");
    }
}
