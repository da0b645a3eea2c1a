import org.jspecify.annotations.NullMarked;

/** Problems, cones, settings and results. This module has no run-time dependency. */
@NullMarked
@SuppressWarnings("module") // The readers of the qualified export are built later.
module org.equicone.api {
    requires static org.jspecify;

    exports org.equicone.api;
    exports org.equicone.api.explain;
    exports org.equicone.api.cone to
            org.equicone.search,
            org.equicone.fclib,
            org.equicone.model,
            org.equicone.scne;
    exports org.equicone.api.convexity to
            org.equicone.spi,
            org.equicone.model;
    exports org.equicone.api.wording to
            org.equicone.model;
}
