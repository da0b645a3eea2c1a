/** {@code equicone solve}: from a file's name to its format, and from an outcome to the files asked for. */
package org.equicone.cli.solve;
