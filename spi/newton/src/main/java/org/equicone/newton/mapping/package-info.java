/** The functions F and G as the engine evaluates, differentiates and transforms them. */
package org.equicone.newton.mapping;
