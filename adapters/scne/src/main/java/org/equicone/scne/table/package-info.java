/** The lists of scne/2 from CSV files, and whole models from workbooks, as people save them. */
package org.equicone.scne.table;
