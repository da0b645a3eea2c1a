/** Tables, JSON, CSV, workbooks and HTML pages of supply chain results. Start at {@link org.equicone.report.Report}. */
package org.equicone.report;
