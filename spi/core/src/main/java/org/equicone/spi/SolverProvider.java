package org.equicone.spi;

import java.util.List;
import java.util.Set;
import org.equicone.api.ConeKind;
import org.equicone.api.Problem;
import org.equicone.api.Session;
import org.equicone.api.Settings;

/**
 * The service that a solver's jar provides. A provider has a public constructor without arguments, and is safe for
 * threads. Methods added in later releases will have defaults.
 */
public interface SolverProvider {
    /** {@return the short name by which users choose this provider} */
    String id();

    /** {@return one line on the method} */
    String description();

    /** {@return the rank among providers when none is named; the highest wins} */
    default int priority() {
        return 0;
    }

    /** {@return the kinds of problem that this provider takes; it is given no others} */
    Set<Class<? extends Problem>> problemKinds();

    /** {@return the kinds of cone that this provider takes; the default never grows} */
    default Set<ConeKind> coneKinds() {
        return Set.of(ConeKind.FREE, ConeKind.ZERO, ConeKind.NONNEGATIVE, ConeKind.SECOND_ORDER, ConeKind.ROTATED);
    }

    /** {@return the options that this provider takes beside the common settings} */
    default List<Option> options() {
        return List.of();
    }

    /**
     * {@return a new session}
     *
     * @param settings the settings, whose options are among {@link #options()} and valid; unset ones are absent
     */
    Session openSession(Settings settings);
}
