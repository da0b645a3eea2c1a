package org.equicone.provider.nr;

import org.equicone.contract.UnitsContract;

class NrUnitsTest extends UnitsContract {}
