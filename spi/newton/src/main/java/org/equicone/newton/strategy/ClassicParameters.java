package org.equicone.newton.strategy;

import org.equicone.api.InvalidInputException;

/** The t̄, γ, ρ and σ of the published algorithm; see {@link ClassicStrategy}. */
public record ClassicParameters(double tBar, double gamma, double rho, double sigma) {
    /** Checks the one condition that ties two of them together. */
    public ClassicParameters {
        if (!(gamma * tBar < 1)) {
            throw new InvalidInputException(
                    "gamma times tBar must be less than 1, but gamma is " + gamma + " and tBar is " + tBar);
        }
    }
}
