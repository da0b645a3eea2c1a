package org.equicone.provider.nr;

import org.equicone.contract.HessianContract;

class NrHessianTest extends HessianContract {}
