/** Tests of a solver provider. A provider's test class extends {@link org.equicone.testkit.ProviderConformance}. */
package org.equicone.testkit;
