/** Says why a problem is infeasible or unbounded. See {@link org.equicone.api.explain.Explanation}. */
package org.equicone.api.explain;
