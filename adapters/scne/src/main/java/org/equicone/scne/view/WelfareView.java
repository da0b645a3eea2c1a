package org.equicone.scne.view;

import java.util.OptionalDouble;
import org.equicone.scne.check.Ledger;
import org.equicone.scne.result.Welfare;

/** The sums of a ledger. */
record WelfareView(Ledger ledger) implements Welfare {
    @Override
    public OptionalDouble consumers() {
        return Figures.ifFinite(ledger.consumers());
    }

    @Override
    public double firms() {
        return ledger.firms();
    }

    @Override
    public double unowned() {
        return ledger.unowned();
    }

    @Override
    public double taxes() {
        return ledger.taxes();
    }

    @Override
    public double limits() {
        return ledger.limits();
    }

    @Override
    public OptionalDouble total() {
        return Figures.ifFinite(ledger.consumers() + firms() + unowned() + taxes() + limits());
    }

    @Override
    public String toString() {
        return "consumers " + (consumers().isPresent() ? consumers().getAsDouble() : "unbounded") + ", firms " + firms()
                + ", unowned " + unowned() + ", taxes " + taxes() + ", limits " + limits();
    }
}
