package org.equicone.scne.result;

import java.util.Map;

/**
 * Who gains how much from a base to another case, in the parts of {@link Welfare}. A surplus changes by the integral
 * under its curve along the straight line between the two cases. So it has a change even where it is infinite, unless
 * the case moves that curve.
 *
 * @since 1.2.0
 */
public interface WelfareChange extends Welfare {
    /** {@return the change in each demand's surplus, by its market, such as "Asia (pack)"; NaN where there is none} */
    Map<String, Double> surpluses();

    /** {@return the change in each owner's profit, by its name} */
    Map<String, Double> profits();
}
