package org.equicone.provider.fb;

import org.equicone.contract.HomotopyContract;

class FbHomotopyTest extends HomotopyContract {}
