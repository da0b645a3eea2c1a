/** CSV files and the sheets of a workbook as rows of cells, with no knowledge of what the columns mean. */
package org.equicone.scne.table.grid;
