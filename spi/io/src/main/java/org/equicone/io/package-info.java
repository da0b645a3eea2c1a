/** Reading and writing files as people really have them. Internal: shared by the adapters and the configuration. */
package org.equicone.io;
