/** The parts of a page that needs no network: its frame, tables, bars and charts. */
package org.equicone.report.html;
