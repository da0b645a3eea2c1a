/** A model as it is written, cell for cell: what the readers and the builder fill, and what the writer takes. */
package org.equicone.scne.document;
