package org.equicone.scne;

import org.equicone.scne.document.Key;
import org.equicone.scne.file.ModelWriter;

/** An immutable supply or sales link, or with wildcards many, for {@link SupplyChain.Builder}, which checks it. */
public final class Link {
    final NetworkEntry entry;

    private Link(NetworkEntry entry) {
        this.entry = entry;
    }

    /**
     * {@return a link with no cost and no limit}
     *
     * @param from a name, or {@code "*"} for every name of its tier
     * @param to a name in the next tier, or {@code "*"}
     */
    public static Link between(String from, String to) {
        return new Link(NetworkEntry.link(from, to));
    }

    /**
     * {@return this link with a cost}
     *
     * @param formula on a supply link the total cost, in {@code q}; on a sales link the unit cost, in {@code w}
     */
    public Link withCost(String formula) {
        return new Link(entry.put(Key.COST.word, formula));
    }

    /**
     * {@return this link with a limit on its flow}
     *
     * @param capacity a finite number that is not negative
     */
    public Link withCapacity(double capacity) {
        return withCapacity(ModelWriter.number(capacity));
    }

    /**
     * {@return this link with a limit on its flow}
     *
     * @param formula a formula in parameters
     */
    public Link withCapacity(String formula) {
        return new Link(entry.put(Key.CAPACITY.word, formula));
    }
}
