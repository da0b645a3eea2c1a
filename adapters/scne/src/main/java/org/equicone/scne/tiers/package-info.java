/** The three-tier format scne/1 as it is written, and its translation into the one model inside. */
package org.equicone.scne.tiers;
