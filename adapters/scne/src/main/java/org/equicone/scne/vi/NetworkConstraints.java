package org.equicone.scne.vi;

import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.InvalidInputException;
import org.equicone.api.SparseMatrix;
import org.equicone.api.VectorFunction;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.FirmProfile;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.model.Instance;
import org.equicone.scne.model.Rivalry;

/** Builds G and its cones, by the rows of the {@link NetworkLayout}.  */
final class NetworkConstraints {
    private final NetworkLayout layout;
    private final NetworkReformulation form;
    private final Instance instance;
    private final Economy economy;
    private final MatrixAssembly matrix;
    private final double[] constant;

    private NetworkConstraints(NetworkReformulation form) {
        this.form = form;
        layout = form.layout;
        instance = form.instance;
        economy = layout.economy;
        matrix = new MatrixAssembly(layout.rows(), layout.size(), layout.constraintPattern);
        constant = new double[layout.rows()];
    }

    static VectorFunction function(NetworkReformulation form) {
        NetworkLayout layout = form.layout;
        NetworkConstraints g = new NetworkConstraints(form);
        g.addLinearRows();
        int rivalries = layout.economy.rivalries.size();
        for (int cone = 0; cone < layout.norms.length; cone++) {
            int head = layout.coneStarts[cone];
            g.add(head, layout.firstPremium + cone, 1);
            if (layout.norms[cone] < rivalries) {
                g.addRivalry(head, layout.norms[cone]);
            } else {
                g.addExposures(head, layout.norms[cone] - rivalries);
            }
        }
        SparseMatrix matrix = g.matrix.build();
        layout.constraintPattern = matrix.pattern();
        return VectorFunction.affine(matrix, g.constant);
    }

    static Cones cones(NetworkLayout layout) {
        Cones.Builder cones = Cones.builder()
                .add(ConeKind.ZERO, layout.firstBound)
                .add(ConeKind.NONNEGATIVE, layout.firstCone() - layout.firstBound);
        for (int cone = 0; cone < layout.norms.length; cone++) {
            cones.add(ConeKind.SECOND_ORDER, layout.coneStarts[cone + 1] - layout.coneStarts[cone]);
        }
        return cones.build();
    }

    /** total − Σ members = 0; x ≥ 0; given − taken ≥ 0; and capacity − use ≥ 0. */
    private void addLinearRows() {
        Activities activities = economy.activities;
        for (int row = 0; row < layout.firstBound; row++) {
            int total = layout.firstTotal + row;
            add(row, total, 1);
            addColumn(
                    row, activities.memberships, layout.slots[total] - economy.firstTotal(), instance.memberships, -1);
        }
        for (int j = 0; j < layout.firstTotal; j++) {
            add(layout.firstBound + j, j, 1);
        }
        for (int k = 0; k < layout.balancedMarkets.length; k++) {
            addColumn(layout.firstBalance + k, activities.legs, layout.balancedMarkets[k], instance.legs, 1);
        }
        for (int k = 0; k < layout.limits.length; k++) {
            addColumn(layout.firstLimit + k, activities.uses, layout.limits[k], instance.uses, -1);
            constant[layout.firstLimit + k] =
                    instance.capacity(economy.limitEntry(layout.limits[k])) / unit(layout.firstLimit + k);
        }
        for (int k = 0; k < layout.cappedActivities.length; k++) {
            add(layout.firstCapacity + k, layout.unknowns[layout.cappedActivities[k]], -1);
            constant[layout.firstCapacity + k] =
                    instance.capacity(layout.cappedActivities[k]) / unit(layout.firstCapacity + k);
        }
    }

    private void addColumn(int row, Incidence incidence, int target, double[] amounts, int sign) {
        for (int k : incidence.column(target)) {
            add(row, layout.unknowns[incidence.activity(k)], sign * amounts[k]);
        }
    }

    /** (s, scale · MBᵀx). An entry stays in the pattern when the scale is zero. */
    private void addRivalry(int head, int index) {
        Rivalry rivalry = economy.rivalries.get(index);
        for (int own = 0; own < rivalry.own().length; own++) {
            double[] column = rivalry.own()[own] < 0 ? new double[0] : rivalry.exposure(own);
            for (int i = 0; i < column.length; i++) {
                if (column[i] != 0) {
                    add(head + 1 + i, layout.unknowns[rivalry.own()[own]], instance.scales[index] * column[i]);
                }
            }
        }
    }

    /** (s, caution · uncertainty · level or net sales, …). */
    private void addExposures(int head, int firm) {
        FirmProfile profile = economy.profiles.get(firm);
        for (int i = 0; i < profile.exposures.size(); i++) {
            int exposure = profile.exposures.get(i);
            add(head + 1 + i, layout.unknowns[profile.exposedSlot(exposure)], instance.exposure(firm, exposure));
        }
    }

    /** Adds an entry that is given in the model's units. */
    private void add(int row, int unknown, double value) {
        double scaled = value * (form.zUnits[unknown] / unit(row));
        if (!Double.isFinite(scaled)) {
            throw new InvalidInputException(layout.rowName(row) + " is too large to compute with");
        }
        matrix.add(row, unknown, scaled);
    }

    private double unit(int row) {
        return form.wUnits[layout.size() + row];
    }
}
