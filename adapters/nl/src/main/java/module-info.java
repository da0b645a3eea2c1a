import org.jspecify.annotations.NullMarked;

/** Reads AMPL's .nl files and writes its .sol files, for the command line. */
@NullMarked
@SuppressWarnings("module") // The target of the qualified export is compiled after this module.
module org.equicone.nl {
    requires static org.jspecify;
    requires transitive org.equicone.api;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;
    requires org.equicone.io;
    requires org.equicone.search;
    requires transitive org.equicone.model;

    exports org.equicone.nl to
            org.equicone.cli;
}
