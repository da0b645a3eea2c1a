/** The check of points on the user's own problem, and the search for Farkas rays. */
package org.equicone.newton.certificate;
