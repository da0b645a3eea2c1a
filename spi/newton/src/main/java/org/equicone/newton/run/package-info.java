/** One run of steps from one start, with its settings, its budget and its stopping tests. */
package org.equicone.newton.run;
