package org.equicone.provider.nr;

import java.util.List;
import java.util.ServiceLoader;
import org.equicone.api.Settings;
import org.equicone.spi.SolverProvider;
import org.equicone.testkit.ProviderConformance;

class NrConformanceTest extends ProviderConformance {
    @Override
    protected SolverProvider provider() {
        return ServiceLoader.load(SolverProvider.class).findFirst().orElseThrow();
    }

    @Override
    protected List<Settings> otherSettings() {
        return List.of(Settings.defaults().withOption("strategy", "classic"));
    }
}
