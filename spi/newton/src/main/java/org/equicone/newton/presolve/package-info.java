/** Reductions of a conic program, each with its way back to the original primal and dual point. */
package org.equicone.newton.presolve;
