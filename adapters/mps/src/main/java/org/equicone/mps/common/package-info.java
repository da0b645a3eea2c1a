/** What the two parsers share: the model under construction, and the spelling of numbers. */
package org.equicone.mps.common;
