import org.jspecify.annotations.NullMarked;

/**
 * The provider {@code nr}. It exports nothing.
 *
 * @provides org.equicone.spi.SolverProvider smoothing Newton with the natural-residual function
 */
@NullMarked
module org.equicone.provider.nr {
    requires static org.jspecify;
    requires org.equicone.newton;

    provides org.equicone.spi.SolverProvider with
            org.equicone.provider.nr.NaturalResidualProvider;
}
