/** A third-party provider. As a module, it can compile against Equicone's exported packages only. */
module com.example.kk {
    requires org.equicone.newton;

    provides org.equicone.spi.SolverProvider with
            com.example.kk.KkProvider;
}
