/** The exported result types, as views of a checked state of trade. */
package org.equicone.scne.view;
