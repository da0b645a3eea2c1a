package org.equicone.newton.run;

/**
 * The options of the strategies adaptive and homotopy, as the user set them.
 *
 * @param homotopyFirst whether a complementarity problem starts with the homotopy
 * @param presolve whether conic programs are reduced
 * @param scaling whether rows and columns are scaled
 * @param restarts whether another run may follow one that stalls
 * @param polish whether a solution is refined on its active set
 * @param seed chooses the points at which the homotopy begins
 */
public record EngineOptions(
        boolean homotopyFirst, boolean presolve, boolean scaling, boolean restarts, boolean polish, int seed) {}
