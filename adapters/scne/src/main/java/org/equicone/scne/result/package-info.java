/**
 * The results of solving a network, the same for every format. All are immutable, and safe for threads.
 * The interfaces are for reading, not for implementing: later releases may add methods.
 */
package org.equicone.scne.result;
