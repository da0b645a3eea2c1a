import org.jspecify.annotations.NullMarked;

/** Solves ojAlgo's models, those with quadratic and cone constraints included. */
@NullMarked
module org.equicone.ojalgo {
    requires static org.jspecify;
    requires transitive ojalgo;
    requires transitive org.equicone.api;
    requires org.equicone.model;
    requires org.equicone.search;
    requires org.equicone.spi;

    exports org.equicone.ojalgo;
}
