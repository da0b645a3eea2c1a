/** {@code equicone bench}: many files, timed in one warmed-up JVM. */
package org.equicone.cli.bench;
