/** Numbers, aligned columns and JSON as text. The command line uses them for every format. */
package org.equicone.report.text;
