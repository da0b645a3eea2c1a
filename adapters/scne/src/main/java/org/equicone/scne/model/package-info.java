/** A model as it is written, the network that it resolves to, and a state of trade on that network. */
package org.equicone.scne.model;
