/**
 * The one model inside, into which both formats are translated: activities that take and give goods at markets, the
 * firms that run them, and the limits that they share.
 */
package org.equicone.scne.model;
