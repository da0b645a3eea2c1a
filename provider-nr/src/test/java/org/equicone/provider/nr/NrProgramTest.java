package org.equicone.provider.nr;

import org.equicone.contract.ProgramContract;

class NrProgramTest extends ProgramContract {}
