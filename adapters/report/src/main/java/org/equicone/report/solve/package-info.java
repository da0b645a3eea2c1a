/** One result of a supply chain model, in every form. */
package org.equicone.report.solve;
