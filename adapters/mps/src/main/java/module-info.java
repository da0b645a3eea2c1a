import org.jspecify.annotations.NullMarked;

/** Reads MPS, QPS and LP files. */
@NullMarked
@SuppressWarnings("module") // The reader of the qualified export is built later.
module org.equicone.mps {
    requires static org.jspecify;
    requires org.equicone.io;
    requires transitive org.equicone.model;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;

    exports org.equicone.mps to
            org.equicone.cli;
}
