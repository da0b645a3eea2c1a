/**
 * The geometry of each kind of cone, which is all that the checks of solutions and certificates know of it, and the
 * arithmetic of dense vectors. Internal: the check and the adapters share it.
 * A new cone is one {@link org.equicone.api.cone.ConeGeometry} and a constant in {@code
 * ConeKind}.
 */
package org.equicone.api.cone;
