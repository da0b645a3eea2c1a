package org.equicone.newton;

/** What all the attempts of one solve share. */
record Context(SmoothingFunction function, Analyses analyses, Budget budget, double tolerance) {
    /** The context of a side problem, which needs every digit, and whose analysis must not displace the main one. */
    Context aside() {
        return new Context(function, new Analyses(analyses.threads), budget, 0);
    }
}
