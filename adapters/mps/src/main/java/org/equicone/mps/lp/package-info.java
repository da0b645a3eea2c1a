/** The parser of the LP format of CPLEX. */
package org.equicone.mps.lp;
