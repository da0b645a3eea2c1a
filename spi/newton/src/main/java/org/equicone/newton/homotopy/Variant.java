package org.equicone.newton.homotopy;

/**
 * The homotopies. Each gives the first block of the equations, beside ψ(μ = λμ₀, x, G(z)) = 0. All begin at a point z₀
 * inside the set, near a random point a. N is the number of complementary pairs.
 */
public enum Variant {
    /** (1 − λ)F(z) + λ(z − a) = G′ᵀx, with μ₀ = 1/N. At λ = 1 it has one solution, whatever F is. */
    PROXIMAL(1),

    /**
     * For unbounded sets, on which the proximal curve may run off to infinity: the weighted central path, with μ₀ = 1.
     * Each Fⱼ has the weight that makes its row hold at z₀, and the weights go to 1. A row that would need a negative
     * weight is shifted by λ times its error at z₀ instead.
     */
    CENTRAL(1),

    /**
     * For unconstrained variables, whose equations may come in any order and with any sign. They get Newton's homotopy
     * Fⱼ(z) = λFⱼ(z₀), and the others Fⱼ(z) − λFⱼ(z₀) + 30λ(zⱼ − aⱼ) = (G′ᵀx)ⱼ, with μ₀ = 30/N.
     */
    NEWTON(30);

    /** The factor on z − a. Where F does not fade, it must outweigh F′, or the curve may lead back to λ = 1. */
    final double pull;

    Variant(double pull) {
        this.pull = pull;
    }
}
