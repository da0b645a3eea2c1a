package org.equicone.provider.fb;

import org.equicone.newton.SmoothingFunction;
import org.equicone.newton.SmoothingFunctionContract;

class FischerBurmeisterTest extends SmoothingFunctionContract {
    @Override
    protected SmoothingFunction function() {
        return new FischerBurmeister();
    }
}
