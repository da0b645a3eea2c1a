import org.jspecify.annotations.NullMarked;

/** Sparse orderings and factorizations. Internal: only the engine reads it. */
@NullMarked
@SuppressWarnings("module") // The engine is built later.
module org.equicone.sparse {
    requires static org.jspecify;

    exports org.equicone.sparse to
            org.equicone.newton;
    exports org.equicone.sparse.parallel to
            org.equicone.newton;
}
