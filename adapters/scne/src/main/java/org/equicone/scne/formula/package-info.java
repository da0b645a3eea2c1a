/**
 * The syntax of formulas, which become the expressions of {@code org.equicone.model}, and their continuation beyond their
 * domains, where Newton iterates may go.
 */
package org.equicone.scne.formula;
