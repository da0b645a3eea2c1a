/**
 * Turns a {@link org.equicone.newton.SmoothingFunction} into a whole solver: extend
 * {@link org.equicone.newton.SmoothingNewtonProvider}.
 */
package org.equicone.newton;
