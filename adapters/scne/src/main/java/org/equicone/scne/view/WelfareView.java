package org.equicone.scne.view;

import java.util.OptionalDouble;
import org.equicone.scne.check.WelfareAccounts;
import org.equicone.scne.result.Welfare;

/** The sums of the welfare accounts. */
record WelfareView(
        OptionalDouble consumers, double firms, double unowned, double taxes, double limits, boolean dependsOnPath)
        implements Welfare {
    static WelfareView of(WelfareAccounts sums) {
        return new WelfareView(
                ResultFigures.ifFinite(sums.consumers()),
                sums.firms(),
                sums.unowned(),
                sums.taxes(),
                sums.limits(),
                sums.dependsOnPath());
    }

    @Override
    public OptionalDouble total() {
        return ResultFigures.ifFinite(consumers.orElse(Double.NaN) + firms + unowned + taxes + limits);
    }

    @Override
    public String toString() {
        return "consumers " + (consumers.isPresent() ? consumers.getAsDouble() : "unbounded") + ", firms " + firms
                + ", unowned " + unowned + ", taxes " + taxes + ", limits " + limits;
    }
}
