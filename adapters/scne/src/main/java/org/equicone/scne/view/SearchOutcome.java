package org.equicone.scne.view;

import java.util.List;
import org.equicone.api.Status;
import org.equicone.scne.result.Shortage;

/**
 * How the search for an equilibrium ended.
 *
 * @param flowSize the amount against which the residual measures flows
 * @param priceSize the price against which it measures prices
 */
public record SearchOutcome(
        Status status,
        String solver,
        int iterations,
        double seconds,
        double residual,
        double tolerance,
        double flowSize,
        double priceSize,
        String advice,
        List<String> warnings,
        List<Shortage> shortages) {}
