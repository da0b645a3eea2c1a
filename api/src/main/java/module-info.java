import org.jspecify.annotations.NullMarked;

/** Problems, cones, settings and results. This module has no run-time dependency. */
@NullMarked
module org.equicone.api {
    requires static org.jspecify;

    exports org.equicone.api;
}
