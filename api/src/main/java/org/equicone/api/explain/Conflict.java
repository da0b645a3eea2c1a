package org.equicone.api.explain;

import java.util.List;
import org.equicone.api.Point;
import org.equicone.api.explain.FarkasSystem.Member;

/**
 * Members of a system that cannot hold together.
 *
 * @param members in the system's order
 * @param certificate the checked proof, in the terms of the user's problem
 * @param irreducible whether each member has been shown to be needed
 */
record Conflict(List<Member> members, Point certificate, boolean irreducible) {}
