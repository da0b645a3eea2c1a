package org.equicone.provider.nr;

import org.equicone.contract.AccuracyContract;

class NrAccuracyTest extends AccuracyContract {}
