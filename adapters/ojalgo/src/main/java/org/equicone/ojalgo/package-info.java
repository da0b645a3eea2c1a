/** The plug-in for ojAlgo: see {@link org.equicone.ojalgo.EquiconeIntegration}. */
package org.equicone.ojalgo;
