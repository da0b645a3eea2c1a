/**
 * Frictional contact by Coulomb's law. Build a {@link org.equicone.fclib.FrictionProblem}, or read one with
 * {@link org.equicone.fclib.Fclib}, and solve it with any solver.
 */
package org.equicone.fclib;
