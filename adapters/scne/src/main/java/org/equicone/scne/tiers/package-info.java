/** The translation of a scne/1 document into the one model inside. */
package org.equicone.scne.tiers;
