package org.equicone.newton.run;

import org.equicone.newton.cone.Smoothing;
import org.equicone.newton.kkt.SymbolicCache;

/** What all the attempts of one solve share. */
public record SolveContext(Smoothing function, SymbolicCache cache, Budget budget, double tolerance) {
    /** The context of a side problem, which needs every digit, and whose analysis must not displace the main one. */
    public SolveContext forSubproblem() {
        return new SolveContext(function, new SymbolicCache(cache.threads), budget, 0);
    }
}
