package org.equicone.scne.view;

import java.util.OptionalDouble;
import org.equicone.scne.check.WelfareAccounts;
import org.equicone.scne.result.Welfare;

/** The sums of a ledger. */
record WelfareView(WelfareAccounts welfare) implements Welfare {
    @Override
    public OptionalDouble consumers() {
        return ResultFigures.ifFinite(welfare.consumers());
    }

    @Override
    public double firms() {
        return welfare.firms();
    }

    @Override
    public double unowned() {
        return welfare.unowned();
    }

    @Override
    public double taxes() {
        return welfare.taxes();
    }

    @Override
    public double limits() {
        return welfare.limits();
    }

    @Override
    public OptionalDouble total() {
        return ResultFigures.ifFinite(welfare.consumers() + firms() + unowned() + taxes() + limits());
    }

    @Override
    public String toString() {
        return "consumers " + (consumers().isPresent() ? consumers().getAsDouble() : "unbounded") + ", firms " + firms()
                + ", unowned " + unowned() + ", taxes " + taxes() + ", limits " + limits();
    }
}
