/**
 * The step that every front end shares: from named variables, linear and quadratic rows and cones to a conic program,
 * and back. Fill a {@link org.equicone.model.conic.ConicModel}, take its {@link org.equicone.model.conic.ConicForm},
 * and read the {@link org.equicone.model.conic.ConicSolution}. Internal: only Equicone's own adapters see it.
 */
package org.equicone.model.conic;
