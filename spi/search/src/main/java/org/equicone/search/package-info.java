/** Several solves that share the user's limits, and the refinement of an answer that fails the caller's own check. */
package org.equicone.search;
