package org.equicone.provider.fb;

import org.equicone.contract.ProgramContract;

class FbProgramTest extends ProgramContract {}
