/** What each kind of problem file gives to the commands that solve it. */
package org.equicone.cli.format;
