package org.equicone.ojalgo.file;

import static org.equicone.ojalgo.file.Restatement.quoted;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** RHS, RANGES and BOUNDS may each hold several named sets. The first is the one in use. */
final class MpsSets {
    private final Restatement out;
    private final Map<String, String> first = new HashMap<>();
    private final Set<String> warned = new HashSet<>();

    MpsSets(Restatement out) {
        this.out = out;
    }

    /** Whether a line counts; one that names no set does. */
    boolean isInUse(MpsLine line, String section, String name) {
        if (name.isEmpty()) {
            return true;
        }
        String used = first.computeIfAbsent(section, key -> name);
        if (!used.equals(name) && warned.add(section)) {
            out.warnings.add("line " + line.number() + ": " + section + " has more than one set; only the first, "
                    + quoted(used) + ", is used");
        }
        return used.equals(name);
    }
}
