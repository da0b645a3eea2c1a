/** The file format scne/1. */
package org.equicone.scne.file;
