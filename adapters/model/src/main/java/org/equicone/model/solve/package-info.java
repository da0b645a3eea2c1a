/** The choice of an API problem for a model, its solution, and the way back. */
package org.equicone.model.solve;
