import org.jspecify.annotations.NullMarked;

/** All that is built from several calls of a solver. Only Equicone's own adapters can read it. */
@NullMarked
@SuppressWarnings("module") // The readers of the qualified exports are built later.
module org.equicone.search {
    requires static org.jspecify;
    requires transitive org.equicone.api;
}
