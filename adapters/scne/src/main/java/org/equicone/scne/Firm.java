package org.equicone.scne;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.equicone.scne.document.Key;
import org.equicone.scne.file.ModelWriter;

/** An immutable manufacturer or retailer, for {@link SupplyChain.Builder}, which checks it. */
public final class Firm {
    final NetworkEntry entry;
    final List<Interaction> interactions;

    private Firm(NetworkEntry entry, List<Interaction> interactions) {
        this.entry = entry;
        this.interactions = interactions;
    }

    /**
     * {@return a firm with no cost and no limit}
     *
     * @param name a name that is unique across all tiers
     */
    public static Firm named(String name) {
        return new Firm(NetworkEntry.firm(name), List.of());
    }

    /**
     * {@return this firm with a cost}
     *
     * @param formula a formula in its own total {@code q}, other totals {@code q[A]} and flows {@code q[A,B]}
     */
    public Firm withCost(String formula) {
        return new Firm(entry.put(Key.COST.word, formula), interactions);
    }

    /**
     * {@return this firm with a limit on its total output or intake}
     *
     * @param capacity a finite number that is not negative
     */
    public Firm withCapacity(double capacity) {
        return withCapacity(ModelWriter.number(capacity));
    }

    /**
     * {@return this firm with a limit on its total output or intake}
     *
     * @param formula a formula in parameters
     */
    public Firm withCapacity(String formula) {
        return new Firm(entry.put(Key.CAPACITY.word, formula), interactions);
    }

    /**
     * {@return this firm with one more interaction}
     *
     * @param interaction a cost in the flows of a firm of the same tier
     */
    public Firm withInteraction(Interaction interaction) {
        List<Interaction> more = new ArrayList<>(interactions);
        more.add(Objects.requireNonNull(interaction));
        return new Firm(entry, more);
    }
}
