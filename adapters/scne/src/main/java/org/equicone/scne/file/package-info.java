/** The JSON of both formats: one pass to read a model, and one entry a line to write it. */
package org.equicone.scne.file;
