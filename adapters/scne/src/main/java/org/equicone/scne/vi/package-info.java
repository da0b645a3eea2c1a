/** The way from a network to a sparse variational inequality, and back. */
package org.equicone.scne.vi;
