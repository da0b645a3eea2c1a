package org.equicone.scne.result;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * A supply, a link or a process in a {@link NetworkResult}.
 *
 * @since 1.1
 */
public interface ActivityResult {
    /** {@return the name, given or by default} */
    String name();

    /** {@return the node at which a link starts, or at which a supply or a process stands} */
    String from();

    /** {@return the node at which a link ends, or at which a supply or a process stands} */
    String to();

    /** {@return the good of a supply or a link; empty for a process, and in a model without goods} */
    String good();

    /** {@return the amounts of goods that one unit takes} */
    Map<String, Double> inputs();

    /** {@return the amounts of goods that one unit gives} */
    Map<String, Double> outputs();

    /** {@return the owner's name; empty if there is none} */
    String owner();

    /** {@return the level: the amount supplied, shipped before losses, or processed} */
    double flow();

    /** {@return whether every equilibrium near this one has this flow, waste aside} */
    boolean isFlowUnique();

    /** {@return the capacity, if there is one} */
    OptionalDouble capacity();

    /** {@return the flow as a share of the capacity, if there is one; 1 for a capacity of zero} */
    OptionalDouble utilisation();

    /** {@return what one more unit of capacity is worth, if there is a capacity} */
    OptionalDouble rent();

    /** {@return whether every equilibrium near this one has this rent; for a capacity of zero, whether it is the least} */
    boolean isRentUnique();

    /**
     * {@return by how much a unit must become cheaper before an idle activity runs} It is empty for one that runs, and
     * for one that no cut in cost would start, as when nothing can reach its origin.
     */
    OptionalDouble gap();

    /** {@return the duty and tariff that it pays in all} */
    double taxes();

    /**
     * {@return the sizes under which this entry's numbers cannot be told from zero}
     *
     * @since 1.2.0
     */
    Resolution resolution();
}
