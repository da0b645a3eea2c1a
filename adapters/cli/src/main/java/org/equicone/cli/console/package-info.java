/** What the process tells its user: messages, progress, failures and exit codes. */
package org.equicone.cli.console;
