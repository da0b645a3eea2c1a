import org.jspecify.annotations.NullMarked;

/** The smoothing Newton engine, generic in the smoothing function. */
@NullMarked
module org.equicone.newton {
    requires static org.jspecify;
    requires transitive org.equicone.spi;
    requires org.equicone.sparse;

    exports org.equicone.newton;
}
