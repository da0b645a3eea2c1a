package org.equicone.scne.result;

/**
 * The accuracy of a result in the model's units: a number, or a difference, that is smaller is rounding noise.
 *
 * @since 1.1
 */
public interface Resolution {
    /** {@return the least flow, capacity or demand that is told from zero} */
    double flow();

    /** {@return the least price, rent or gap that is told from zero} */
    double price();

    /** {@return the least profit, surplus or tax that is told from zero} */
    double money();
}
