package org.equicone.provider.nr;

import org.equicone.contract.SmoothingFunctionContract;
import org.equicone.newton.SmoothingFunction;

class NaturalResidualTest extends SmoothingFunctionContract {
    @Override
    protected SmoothingFunction function() {
        return new NaturalResidual();
    }
}
