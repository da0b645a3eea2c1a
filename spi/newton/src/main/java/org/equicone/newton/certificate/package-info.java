/**
 * The check of points on the user's own problem, and the search for Farkas rays. A ray is called y here, as in the API,
 * although elsewhere in the engine the multipliers are x.
 */
package org.equicone.newton.certificate;
