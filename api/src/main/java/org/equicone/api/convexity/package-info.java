/** The rule that says which quadratic forms count as convex. Internal: the SPI and the adapters share it. */
package org.equicone.api.convexity;
