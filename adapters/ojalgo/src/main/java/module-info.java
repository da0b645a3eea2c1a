import org.jspecify.annotations.NullMarked;

/** Solves ojAlgo's models, those with quadratic and cone constraints included. */
@NullMarked
@SuppressWarnings("module") // The reader of the qualified export is built later.
module org.equicone.ojalgo {
    requires static org.jspecify;
    requires transitive ojalgo;
    requires transitive org.equicone.api;
    requires org.equicone.spi;
    requires org.equicone.io;

    exports org.equicone.ojalgo;
    exports org.equicone.ojalgo.file to
            org.equicone.cli;
}
