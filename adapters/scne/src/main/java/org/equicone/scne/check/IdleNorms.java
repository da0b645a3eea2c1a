package org.equicone.scne.check;

import org.equicone.api.cone.DenseVectors;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.FirmProfile;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.model.Rivalry;

/**
 * Corrects reduced costs for the norms ‖Lq‖ all of whose activities are idle. There any u that keeps them idle is a worst
 * case, so the trade's share uᵀLe of an activity's cost is arbitrary. One that started alone would bear ‖Le‖ instead.
 */
public final class IdleNorms {
    private IdleNorms() {}

    /** What must be added to each activity's reduced cost. */
    public static double[] surcharges(Evaluation evaluation) {
        Economy economy = evaluation.economy;
        double[] surcharges = new double[economy.activities.size];
        for (int index = 0; index < economy.rivalries.size(); index++) {
            addRivalry(evaluation, index, surcharges);
        }
        double[] worstBySlot = new double[economy.slots()];
        double[] factorBySlot = new double[worstBySlot.length];
        for (int firm = 0; firm < economy.firms.size(); firm++) {
            FirmProfile profile = economy.profiles.get(firm);
            for (int i = 0; i < profile.exposures.size(); i++) {
                int slot = profile.exposedSlot(profile.exposures.get(i));
                worstBySlot[slot] = evaluation.firmTerms.worstCases[economy.rivalries.size() + firm][i];
                factorBySlot[slot] = evaluation.instance.exposure(firm, profile.exposures.get(i));
            }
            int[] own = profile.exposures.isEmpty() ? new int[0] : profile.activities.toArray();
            double[] found = new double[own.length];
            boolean idle = true;
            Incidence members = economy.activities.memberships;
            for (int i = 0; idle && i < own.length; i++) {
                int a = own[i];
                double length = factorBySlot[a];
                double share = factorBySlot[a] * worstBySlot[a];
                for (int k = members.start(a); k < members.start(a + 1); k++) {
                    int total = economy.firstTotal() + members.target(k);
                    double entry = factorBySlot[total] * evaluation.instance.memberships[k];
                    length = Math.hypot(length, entry);
                    share += entry * worstBySlot[total];
                }
                idle = length == 0 || evaluation.values[a] == 0;
                found[i] = length - share;
            }
            for (int i = 0; idle && i < own.length; i++) {
                surcharges[own[i]] += found[i];
            }
        }
        return surcharges;
    }

    private static void addRivalry(Evaluation evaluation, int index, double[] surcharges) {
        Rivalry rivalry = evaluation.economy.rivalries.get(index);

        int[] own = rivalry.own();
        boolean idle = rivalry.hasCone();
        for (int slot : own) {
            idle &= slot < 0 || evaluation.values[slot] == 0;
        }
        for (int i = 0; idle && i < own.length; i++) {
            if (own[i] >= 0) {
                double[] column = rivalry.exposure(i);
                double share = DenseVectors.dot(column, evaluation.firmTerms.worstCases[index]);
                surcharges[own[i]] +=
                        evaluation.instance.scales[index] * (Math.sqrt(DenseVectors.dot(column, column)) - share);
            }
        }
    }
}
