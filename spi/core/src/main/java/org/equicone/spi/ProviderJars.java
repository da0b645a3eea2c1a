package org.equicone.spi;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.equicone.api.InvalidInputException;
import org.equicone.io.FileErrors;

/**
 * Loads the providers in folders of jars. All the jars share one class loader under the application's, so a provider's
 * libraries can lie beside it. Service declarations are read here, by ServiceLoader's rules, since ServiceLoader would
 * pass in silence over a damaged jar, a second copy, and a jar that declares its provider in module-info alone.
 */
final class ProviderJars {
    private static final String SERVICE = SolverProvider.class.getName();

    private ProviderJars() {}

    static List<InstalledProvider> load(ClassLoader parent, List<Path> path, List<InstalledProvider> installed) {
        Map<Path, Set<String>> declared = new LinkedHashMap<>();
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars(path)) {
            try {
                declared.put(jar, declarations(jar));
                urls.add(jar.toUri().toURL());
            } catch (IOException | InvalidModuleDescriptorException | SecurityException e) {
                throw new InvalidInputException(
                        jar + " is not a readable jar (" + e.getMessage() + "). Replace it, or remove it.", e);
            }
        }
        // The loader lives as long as its providers, so it is never closed.
        ClassLoader loader = new URLClassLoader("equicone-providers", urls.toArray(new URL[0]), parent);
        List<InstalledProvider> known = new ArrayList<>(installed);
        declared.forEach((jar, names) -> {
            for (String name : names) {
                if (!isLoadedFrom(jar, name, known)) {
                    known.add(new InstalledProvider(create(loader, jar, name), origin(jar)));
                }
            }
        });
        return List.copyOf(known.subList(installed.size(), known.size()));
    }

    /** Whether the class is known from this very jar. From another one, it is a second copy that could never run. */
    private static boolean isLoadedFrom(Path jar, String name, List<InstalledProvider> known) {
        for (InstalledProvider other : known) {
            Class<?> type = other.provider().getClass();
            if (type.getName().equals(name)) {
                if (isSameFile(jar, Discovery.location(type))) {
                    return true;
                }
                throw Discovery.duplicate(other, origin(jar));
            }
        }
        return false;
    }

    private static boolean isSameFile(Path jar, String location) {
        try {
            return Files.isSameFile(jar, Path.of(location));
        } catch (IOException | IllegalArgumentException notAFile) {
            return false;
        }
    }

    private static String origin(Path jar) {
        return "provider path: " + jar;
    }

    private static Set<Path> jars(List<Path> path) {
        Set<Path> jars = new LinkedHashSet<>();
        for (Path entry : path) {
            if (!Files.exists(entry)) {
                throw new InvalidInputException(
                        "the provider path " + entry + " does not exist; name a folder of jars");
            }
            try (Stream<Path> files = Files.isDirectory(entry)
                    ? Files.list(entry).filter(ProviderJars::isJar).sorted()
                    : Stream.of(entry)) {
                for (Path jar : files.toList()) {
                    jars.add(jar.toRealPath());
                }
            } catch (IOException e) {
                throw new InvalidInputException(
                        "the provider path " + entry + " cannot be read: " + FileErrors.reason(e), e);
            }
        }
        return jars;
    }

    /** Hidden files, such as the ._ companions that macOS writes, are not jars. */
    private static boolean isJar(Path file) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".jar") && !name.startsWith(".") && !Files.isDirectory(file);
    }

    private static Set<String> declarations(Path path) throws IOException {
        Set<String> names = new LinkedHashSet<>();
        try (JarFile jar = new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
            JarEntry services = jar.getJarEntry("META-INF/services/" + SERVICE);
            JarEntry descriptor = jar.getJarEntry("module-info.class");
            if (services != null) {
                try (InputStream in = jar.getInputStream(services)) {
                    new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .map(line -> line.replaceFirst("#.*", "").strip())
                            .filter(line -> !line.isEmpty())
                            .forEach(names::add);
                }
            } else if (descriptor != null) {
                try (InputStream in = jar.getInputStream(descriptor)) {
                    ModuleDescriptor.read(in).provides().stream()
                            .filter(provides -> provides.service().equals(SERVICE))
                            .forEach(provides -> names.addAll(provides.providers()));
                }
            }
        }
        return names;
    }

    private static SolverProvider create(ClassLoader loader, Path jar, String name) {
        try {
            Class<?> type = Class.forName(name, true, loader);
            for (Method method : type.getMethods()) {
                if (method.getName().equals("provider")
                        && method.getParameterCount() == 0
                        && Modifier.isStatic(method.getModifiers())) {
                    return SolverProvider.class.cast(method.invoke(null));
                }
            }
            return type.asSubclass(SolverProvider.class).getConstructor().newInstance();
        } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
            boolean wrapped = e instanceof InvocationTargetException || e instanceof ExceptionInInitializerError;
            Throwable cause = wrapped && e.getCause() != null ? e.getCause() : e;
            String remedy = "Get a mended version from its author";
            if (cause instanceof NoClassDefFoundError) {
                remedy = "Put the jars that it needs into the same folder";
            } else if (cause instanceof UnsupportedClassVersionError) {
                remedy = "Run a newer Java";
            }
            throw new InvalidInputException(
                    "the provider " + name + " in " + jar + " cannot be loaded (" + cause + "). " + remedy
                            + ", or remove the jar.",
                    e);
        }
    }
}
