package org.equicone.provider.nr;

import org.equicone.newton.SmoothingFunction;
import org.equicone.newton.SmoothingFunctionContract;

class NaturalResidualTest extends SmoothingFunctionContract {
    @Override
    protected SmoothingFunction function() {
        return new NaturalResidual();
    }
}
