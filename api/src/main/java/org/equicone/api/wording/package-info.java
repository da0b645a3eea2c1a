/** Sentences for people. Internal: the explanations and the models share them. */
package org.equicone.api.wording;
