package org.equicone.provider.fb;

import org.equicone.contract.SmoothingFunctionContract;
import org.equicone.newton.SmoothingFunction;

class FischerBurmeisterTest extends SmoothingFunctionContract {
    @Override
    protected SmoothingFunction function() {
        return new FischerBurmeister();
    }
}
