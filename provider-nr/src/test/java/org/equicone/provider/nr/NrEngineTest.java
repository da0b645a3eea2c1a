package org.equicone.provider.nr;

import org.equicone.contract.EngineContract;

class NrEngineTest extends EngineContract {}
