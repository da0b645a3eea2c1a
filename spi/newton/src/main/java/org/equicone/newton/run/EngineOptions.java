package org.equicone.newton.run;

/**
 * The provider options, as the user set them.
 *
 * @param classic whether the published algorithm runs in place of the adaptive strategy
 * @param presolve whether conic programs are reduced
 * @param scaling whether rows and columns are scaled
 * @param restarts whether another run may follow one that stalls
 * @param polish whether a solution is refined on its active set
 */
public record EngineOptions(boolean classic, boolean presolve, boolean scaling, boolean restarts, boolean polish) {}
