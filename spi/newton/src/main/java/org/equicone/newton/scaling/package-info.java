/** Row and column scaling, so that one smoothing parameter suits all pairs. */
package org.equicone.newton.scaling;
