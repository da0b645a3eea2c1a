package org.equicone.provider.fb;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.equicone.api.ConeKind;
import org.equicone.newton.SmoothingNewtonProvider;

/** Smoothing Newton with the Fischer-Burmeister function. */
public final class FischerBurmeisterProvider extends SmoothingNewtonProvider {
    /** Called by the service loader. */
    public FischerBurmeisterProvider() {
        super("fb", "smoothing Newton with the Fischer-Burmeister function", new FischerBurmeister());
    }

    @Override
    public Set<ConeKind> coneKinds() {
        Set<ConeKind> kinds = new HashSet<>(super.coneKinds());
        Collections.addAll(kinds, ConeKind.EXPONENTIAL, ConeKind.DUAL_EXPONENTIAL, ConeKind.POWER, ConeKind.DUAL_POWER);
        return Collections.unmodifiableSet(kinds);
    }

    @Override
    public int priority() {
        return 10;
    }
}
