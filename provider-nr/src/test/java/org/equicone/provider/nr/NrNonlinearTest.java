package org.equicone.provider.nr;

import org.equicone.contract.NonlinearContract;

class NrNonlinearTest extends NonlinearContract {}
