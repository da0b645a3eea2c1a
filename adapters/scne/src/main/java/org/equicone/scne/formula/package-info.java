/** Formulas: their syntax, their values and their symbolic derivatives. */
package org.equicone.scne.formula;
