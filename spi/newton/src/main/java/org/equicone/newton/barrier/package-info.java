/**
 * The cones that are smoothed through a barrier: the exponential and power cones. A new cone of three entries is one
 * {@link org.equicone.newton.barrier.Barrier}, and a line in {@code cone.BarrierGroup}'s table.
 */
package org.equicone.newton.barrier;
