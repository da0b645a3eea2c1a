package org.equicone.provider.fb;

import java.util.List;
import java.util.ServiceLoader;
import org.equicone.api.Settings;
import org.equicone.spi.SolverProvider;
import org.equicone.testkit.ProviderConformance;

class FbConformanceTest extends ProviderConformance {
    @Override
    protected SolverProvider provider() {
        return ServiceLoader.load(SolverProvider.class).findFirst().orElseThrow();
    }

    @Override
    protected List<Settings> otherSettings() {
        return List.of(Settings.defaults().withOption("strategy", "classic"));
    }
}
