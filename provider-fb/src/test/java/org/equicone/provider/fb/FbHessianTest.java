package org.equicone.provider.fb;

import org.equicone.contract.HessianContract;

class FbHessianTest extends HessianContract {}
