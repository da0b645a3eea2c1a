package org.equicone.mps.cards;

import static org.equicone.io.Messages.quote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.equicone.mps.common.DeclaredProgram;

/** RHS, RANGES and BOUNDS may each hold several named sets. The first is the one in use. */
final class MpsSets {
    private final DeclaredProgram program;
    private final Map<String, String> first = new HashMap<>();
    private final Set<String> warned = new HashSet<>();
    private String lastSection = "";
    private boolean lastInUse;

    MpsSets(DeclaredProgram program) {
        this.program = program;
    }

    /** Whether a line counts. One that names no set belongs to the set of the line before. */
    boolean isInUse(MpsLine line, String section, String name) {
        if (name.isEmpty()) {
            return lastInUse || !lastSection.equals(section);
        }
        first.putIfAbsent(section, name);
        String used = first.getOrDefault(section, name);
        lastSection = section;
        lastInUse = used.equals(name);
        if (!lastInUse && warned.add(section)) {
            program.warn(
                    line.number(), section + " has more than one set; only the first, " + quote(used) + ", is used");
        }
        return lastInUse;
    }
}
