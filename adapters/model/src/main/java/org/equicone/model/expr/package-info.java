/** Expression graphs, their evaluation and their symbolic derivatives. Nothing here recurses with a graph's depth. */
package org.equicone.model.expr;
