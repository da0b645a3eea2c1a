/** Which runs a solve makes, and in what order. */
package org.equicone.newton.strategy;
