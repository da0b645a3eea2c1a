/** The regularised KKT matrix, whose factors precondition the Newton equations. */
package org.equicone.newton.kkt;
