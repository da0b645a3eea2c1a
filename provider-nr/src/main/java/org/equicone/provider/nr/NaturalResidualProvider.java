package org.equicone.provider.nr;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.equicone.api.ConeKind;
import org.equicone.newton.SmoothingNewtonProvider;

/** Smoothing Newton with the natural-residual function. */
public final class NaturalResidualProvider extends SmoothingNewtonProvider {
    /** Called by the service loader. */
    public NaturalResidualProvider() {
        super("nr", "smoothing Newton with the natural-residual function", new NaturalResidual());
    }

    @Override
    public Set<ConeKind> coneKinds() {
        Set<ConeKind> kinds = new HashSet<>(super.coneKinds());
        Collections.addAll(kinds, ConeKind.EXPONENTIAL, ConeKind.DUAL_EXPONENTIAL, ConeKind.POWER, ConeKind.DUAL_POWER);
        return Collections.unmodifiableSet(kinds);
    }

    @Override
    public int priority() {
        return 20;
    }
}
