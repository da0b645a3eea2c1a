import org.jspecify.annotations.NullMarked;

/** Reads and writes the Conic Benchmark Format. */
@NullMarked
module org.equicone.cbf {
    requires static org.jspecify;
    requires transitive org.equicone.api;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;
    requires org.equicone.io;

    exports org.equicone.cbf;
}
