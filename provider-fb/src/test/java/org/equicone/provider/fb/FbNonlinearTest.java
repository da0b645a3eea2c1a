package org.equicone.provider.fb;

import org.equicone.contract.NonlinearContract;

class FbNonlinearTest extends NonlinearContract {}
