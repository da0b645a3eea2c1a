/** Tables that make their cells on demand, and their forms on a terminal and in a workbook. */
package org.equicone.report.table;
