/** Supply chain equilibria by Newton's method, beside the method that is usual for them. */
package org.equicone.benchmarks.scne;
