package org.equicone.scne.result;

import java.util.Map;
import java.util.Optional;

/**
 * One point of a sweep.
 *
 * @since 1.1
 */
public interface SweepPoint {
    /** {@return the values of the swept parameters, in the sweep's order} */
    Map<String, Double> values();

    /** {@return the result, solved or not; empty if the values make the model invalid} */
    Optional<NetworkResult> result();

    /** {@return why the values make the model invalid, as a negative capacity does; else empty} */
    String error();
}
