import org.jspecify.annotations.NullMarked;

/** Finds and configures solver providers. */
@NullMarked
module org.equicone.spi {
    requires static org.jspecify;
    requires transitive org.equicone.api;
    requires jakarta.json;
    requires org.equicone.io;

    exports org.equicone.spi;

    uses org.equicone.spi.SolverProvider;
}
