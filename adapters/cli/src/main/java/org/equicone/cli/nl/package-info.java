/** AMPL's .nl files, and the protocol by which Pyomo, AMPL and JuMP call a solver. */
package org.equicone.cli.nl;
