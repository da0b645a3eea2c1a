/** Equilibria and programs written as algebra. Begin with {@link org.equicone.model.Model}. */
package org.equicone.model;
