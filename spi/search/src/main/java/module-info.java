import org.jspecify.annotations.NullMarked;

/** All that is built from several calls of a solver. Only Equicone's own adapters can read it. */
@NullMarked
@SuppressWarnings("module") // The readers of the qualified exports are built later.
module org.equicone.search {
    requires static org.jspecify;
    requires transitive org.equicone.api;

    exports org.equicone.search to
            org.equicone.model,
            org.equicone.nl,
            org.equicone.scne,
            org.equicone.fclib,
            org.equicone.ojalgo,
            org.equicone.cli;
    exports org.equicone.search.local to
            org.equicone.model,
            org.equicone.scne;
    exports org.equicone.search.tree to
            org.equicone.ojalgo;
}
