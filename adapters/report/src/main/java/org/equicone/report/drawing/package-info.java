/** Pictures of a network: on a map, or in layers that are ordered to avoid crossings. */
package org.equicone.report.drawing;
