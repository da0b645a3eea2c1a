/** What a search says beside its answer: which equilibrium of many, whether the model is monotone, and what is short. */
package org.equicone.scne.analysis;
