package org.equicone.provider.nr;

import org.equicone.contract.HomotopyContract;

class NrHomotopyTest extends HomotopyContract {}
