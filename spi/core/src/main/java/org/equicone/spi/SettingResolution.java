package org.equicone.spi;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Settings;
import org.equicone.api.Solver;
import org.equicone.spi.Setting.Source;

/** Turns what the user wrote into a solver: the first setting of each key wins, and a mistake names its place. */
final class SettingResolution {
    /** About 70 years: longer limits are cut to this, so that sums of nanoseconds cannot overflow. */
    private static final long LONGEST_NANOS = Long.MAX_VALUE / 4;

    private SettingResolution() {}

    /** The settings come in order of precedence. */
    static Solver solver(List<InstalledProvider> installed, List<Setting> written) {
        if (installed.isEmpty()) {
            throw new InvalidInputException("no solver is installed. Put org.equicone:equicone-provider-nr (or another"
                    + " provider) on the class path or the module path, or its jars in a folder on the provider path.");
        }
        Candidates all = new Candidates(installed);
        Candidates candidates = all;
        Source choice = Source.FILE;
        for (Setting setting : written) {
            if (setting.hasKey(Keys.SOLVER)) {
                candidates = all.named(setting);
                choice = setting.source();
                break;
            }
        }
        Settings settings = Settings.defaults();
        Set<String> seen = new HashSet<>();
        for (Setting setting : written) {
            if (!seen.add(Keys.normal(setting.key()))) {
                continue;
            }
            if (Keys.find(setting.key(), Keys.COMMON).isPresent()) {
                settings = withCommon(settings, setting);
            } else if (!isPassedOver(setting, all, candidates, choice)) {
                settings = settings.withOption(candidates.option(setting).key(), setting.value());
            }
        }
        return new ConfiguredSolver(candidates, settings);
    }

    private static boolean isPassedOver(Setting setting, Candidates all, Candidates candidates, Source choice) {
        if (all.declares(setting.key())) {
            // The options of a solver that a stronger source has replaced are no mistake.
            return !candidates.declares(setting.key()) && setting.source().compareTo(choice) > 0;
        }
        // Launchers and containers set variables of their own under our prefix, so only a near miss is an error.
        List<String> known = new ArrayList<>(all.keys());
        known.addAll(Keys.LOCATIONS);
        return setting.source() == Source.ENVIRONMENT
                && Keys.nearest(setting.key(), known).isEmpty();
    }

    private static Settings withCommon(Settings settings, Setting setting) {
        double number = Values.number(setting.value());
        if (setting.hasKey(Keys.TOLERANCE)) {
            if (!(number > 0)) {
                throw setting.wrongValue(Keys.TOLERANCE, "a positive number, such as 1e-8");
            }
            return settings.withTolerance(number);
        } else if (setting.hasKey(Keys.TIME_LIMIT)) {
            if (!(number >= 0)) {
                throw setting.wrongValue(Keys.TIME_LIMIT, "a number of seconds, 0 or more");
            }
            return settings.withTimeLimit(Duration.ofNanos(Math.min(Math.round(number * 1e9), LONGEST_NANOS)));
        } else if (setting.hasKey(Keys.ITERATION_LIMIT)) {
            return settings.withIterationLimit(whole(setting, Keys.ITERATION_LIMIT, 0));
        } else if (setting.hasKey(Keys.THREADS)) {
            return settings.withThreads(whole(setting, Keys.THREADS, 1));
        }
        return settings;
    }

    private static int whole(Setting setting, String name, int least) {
        double number = Values.number(setting.value());
        if (!Values.isWhole(number) || number < least) {
            throw setting.wrongValue(name, "a whole number from " + least + " to " + Integer.MAX_VALUE);
        }
        return (int) number;
    }
}
