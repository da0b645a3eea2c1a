package org.equicone.scne;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.equicone.scne.file.JsonLines;
import org.equicone.scne.tiers.TierDescription.FirmEntry;
import org.equicone.scne.tiers.TierDescription.InteractionEntry;

/** An immutable manufacturer or retailer, for {@link SupplyChain.Builder}, which checks it. */
public final class Firm {
    final FirmEntry entry;

    private Firm(FirmEntry entry) {
        this.entry = entry;
    }

    /**
     * {@return a firm with no cost and no limit}
     *
     * @param name a name that is unique across all tiers
     */
    public static Firm named(String name) {
        return new Firm(new FirmEntry(Objects.requireNonNull(name), null, null, List.of()));
    }

    /**
     * {@return this firm with a cost}
     *
     * @param formula a formula in its own total {@code q}, other totals {@code q[A]} and flows {@code q[A,B]}
     */
    public Firm withCost(String formula) {
        return new Firm(
                new FirmEntry(entry.name(), Objects.requireNonNull(formula), entry.capacity(), entry.interactions()));
    }

    /**
     * {@return this firm with a limit on its total output or intake}
     *
     * @param capacity a finite number that is not negative
     */
    public Firm withCapacity(double capacity) {
        return withCapacity(JsonLines.number(capacity));
    }

    /**
     * {@return this firm with a limit on its total output or intake}
     *
     * @param formula a formula in parameters
     */
    public Firm withCapacity(String formula) {
        return new Firm(
                new FirmEntry(entry.name(), entry.cost(), Objects.requireNonNull(formula), entry.interactions()));
    }

    /**
     * {@return this firm with one more interaction}
     *
     * @param interaction a cost in the flows of a firm of the same tier
     */
    public Firm withInteraction(Interaction interaction) {
        List<InteractionEntry> interactions = new ArrayList<>(entry.interactions());
        interactions.add(interaction.entry);
        return new Firm(new FirmEntry(entry.name(), entry.cost(), entry.capacity(), interactions));
    }
}
