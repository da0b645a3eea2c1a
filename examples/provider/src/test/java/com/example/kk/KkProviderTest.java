package com.example.kk;

import org.equicone.spi.SolverProvider;
import org.equicone.testkit.ProviderConformance;

class KkProviderTest extends ProviderConformance {
    @Override
    protected SolverProvider provider() {
        return new KkProvider();
    }
}
