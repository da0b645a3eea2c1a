/** A model as numbered variables and conditions, its analysis, and the rewritings that keep its solutions. */
package org.equicone.model.form;
