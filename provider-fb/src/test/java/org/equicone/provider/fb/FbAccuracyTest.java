package org.equicone.provider.fb;

import org.equicone.contract.AccuracyContract;

class FbAccuracyTest extends AccuracyContract {}
