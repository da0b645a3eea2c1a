package org.equicone.provider.fb;

import org.equicone.contract.EngineContract;

class FbEngineTest extends EngineContract {}
