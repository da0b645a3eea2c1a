/** A model as problems of the API, with derivatives that serve for all values of its parameters. Nothing here solves. */
package org.equicone.model.compile;
