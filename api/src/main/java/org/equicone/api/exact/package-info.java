/** Arithmetic in twice the working precision. Internal: the check and the engine share it. */
package org.equicone.api.exact;
