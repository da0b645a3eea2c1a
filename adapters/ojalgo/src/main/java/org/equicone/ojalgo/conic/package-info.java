/** From an ojAlgo model to a conic program, and from its result back to the model's terms. Internal. */
package org.equicone.ojalgo.conic;
