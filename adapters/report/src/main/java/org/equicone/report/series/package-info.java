/** Several results together: cases beside a base, and the points of a sweep. */
package org.equicone.report.series;
