package org.equicone.scne.result;

import java.util.OptionalDouble;

/**
 * A place in a network.
 *
 * @since 1.1
 */
public interface NetworkNode {
    /** {@return the node's name} */
    String name();

    /** {@return its position on a map, from west to east, if the model gives one} */
    OptionalDouble x();

    /** {@return its position on a map, from south to north, if the model gives one} */
    OptionalDouble y();
}
