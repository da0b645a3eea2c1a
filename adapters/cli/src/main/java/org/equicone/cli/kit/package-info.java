/** What commands and file formats are made of. This package names no command and no format. */
package org.equicone.cli.kit;
