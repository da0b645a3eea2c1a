import org.jspecify.annotations.NullMarked;

/**
 * The provider {@code fb}. It exports nothing.
 *
 * @provides org.equicone.spi.SolverProvider smoothing Newton with the Fischer-Burmeister function
 */
@NullMarked
module org.equicone.provider.fb {
    requires static org.jspecify;
    requires org.equicone.newton;

    provides org.equicone.spi.SolverProvider with
            org.equicone.provider.fb.FischerBurmeisterProvider;
}
