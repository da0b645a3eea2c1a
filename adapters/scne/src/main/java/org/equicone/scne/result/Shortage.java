package org.equicone.scne.result;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A demand that the network cannot meet at any price. Its {@code toString()} is a sentence for people.
 *
 * @since 1.1
 */
public interface Shortage {
    /** {@return the demand's name} */
    String demand();

    /** {@return the node's name} */
    String node();

    /** {@return the good; empty in a model without goods} */
    String good();

    /**
     * {@return the amount that is missing however high the price} Demands behind one bottleneck share its shortfall in
     * proportion to their sizes. It is empty for a demand that nothing reaches, and that fades but never ends.
     */
    OptionalDouble amount();

    /** {@return the names of the activities and limits whose capacities cause it; empty if a link is missing} */
    List<String> bottlenecks();
}
