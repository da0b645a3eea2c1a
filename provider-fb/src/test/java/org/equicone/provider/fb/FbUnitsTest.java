package org.equicone.provider.fb;

import org.equicone.contract.UnitsContract;

class FbUnitsTest extends UnitsContract {}
