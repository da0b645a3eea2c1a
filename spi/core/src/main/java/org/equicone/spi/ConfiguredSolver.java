package org.equicone.spi;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Session;
import org.equicone.api.Settings;
import org.equicone.api.Solver;

/** Hands each problem to the first candidate that takes it, with the options that this candidate declares. */
final class ConfiguredSolver implements Solver {
    private final Candidates candidates;
    private final Settings settings;

    ConfiguredSolver(Candidates candidates, Settings settings) {
        this.candidates = candidates;
        this.settings = settings;
    }

    @Override
    public Session openSession() {
        return new Dispatch();
    }

    @Override
    public Settings settings() {
        return settings;
    }

    @Override
    public Solver withSettings(Settings changed) {
        Settings checked = withoutOptions(changed);
        for (Map.Entry<String, String> entry : changed.options().entrySet()) {
            Setting setting = Setting.inCode(entry.getKey(), entry.getValue());
            if (Keys.find(setting.key(), Keys.COMMON).isPresent()) {
                throw setting.error(setting.key() + " is not a provider's option; set it by its own method");
            }
            String key = candidates.option(setting).key();
            // Of two spellings of one key, the one that changes something is the newer.
            if (!checked.options().containsKey(key)
                    || !setting.value().equals(settings.options().get(key))) {
                checked = checked.withOption(key, setting.value());
            }
        }
        return new ConfiguredSolver(candidates, checked);
    }

    private Settings settingsFor(InstalledProvider provider) {
        if (settings.options().isEmpty()) {
            return settings;
        }
        Settings own = withoutOptions(settings);
        for (Map.Entry<String, String> entry : settings.options().entrySet()) {
            Optional<Option> option = provider.option(entry.getKey());
            if (option.isPresent()) {
                Setting setting = Setting.inCode(entry.getKey(), entry.getValue());
                if (!option.get().accepts(setting.value())) {
                    throw setting.wrongValue(
                            setting.key(), option.get().validValues() + " for the solver " + provider.id());
                }
                own = own.withOption(option.get().key(), setting.value());
            }
        }
        return own;
    }

    private static Settings withoutOptions(Settings settings) {
        Settings common = Settings.defaults()
                .withTolerance(settings.tolerance())
                .withIterationLimit(settings.iterationLimit())
                .withThreads(settings.threads())
                .withListener(settings.listener());
        return settings.timeLimit().map(common::withTimeLimit).orElse(common);
    }

    @Override
    public String toString() {
        return "Solver[" + candidates + "]";
    }

    /** A session for each provider that has been needed. */
    private final class Dispatch implements Session {
        private final Map<InstalledProvider, Session> sessions = new HashMap<>();

        @Override
        public Result solve(Problem problem) {
            return sessionFor(problem).solve(problem);
        }

        @Override
        public Result solve(Problem problem, Point start) {
            return sessionFor(problem).solve(problem, start);
        }

        private Session sessionFor(Problem problem) {
            InstalledProvider provider = candidates.choose(problem);
            Session session = sessions.get(provider);
            if (session == null) {
                session = provider.provider().openSession(settingsFor(provider));
                sessions.put(provider, session);
            }
            return session;
        }
    }
}
