package org.equicone.cbf;

import java.util.List;
import org.eclipse.collections.api.list.primitive.DoubleList;

/**
 * What all instances of a file share: the sense, the cones of VAR and CON, and the integer variables.
 *
 * @param powerWeights the table POWCONES
 * @param dualPowerWeights the table POW*CONES
 */
record CbfStructure(
        boolean maximizes,
        ConeList variables,
        ConeList constraints,
        List<Integer> integers,
        List<DoubleList> powerWeights,
        List<DoubleList> dualPowerWeights) {
    /** One line of VAR or CON. The index is the k of {@code @k:POW}, and 0 for a cone without weights. */
    record ConeEntry(CbfCone cone, int size, int index) {
        String spelling() {
            return cone.hasWeights() ? "@" + index + ":" + cone.spelling : cone.spelling;
        }
    }

    /** Cones over consecutive entries, with the sum of their sizes. */
    record ConeList(List<ConeEntry> list, int total) {
        static final ConeList NONE = new ConeList(List.of(), 0);
    }

    /** The table of weights for POW or POW*. */
    List<DoubleList> weights(CbfCone cone) {
        return cone == CbfCone.POWER ? powerWeights : dualPowerWeights;
    }
}
