/** AMPL's solver files, as described by Gay, Writing .nl Files (2005) and Hooking Your Solver to AMPL (1997). */
package org.equicone.nl;
