/** The translation of a scne/2 document into the one model inside, and warnings about models of either format. */
package org.equicone.scne.translate;
