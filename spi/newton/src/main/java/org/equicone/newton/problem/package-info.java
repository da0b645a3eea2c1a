/** The standard form F(z) = G′(z)ᵀx with K* ∋ x ⊥ G(z) ∈ K, and the way to it from each of the API's problems. */
package org.equicone.newton.problem;
