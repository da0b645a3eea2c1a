import org.jspecify.annotations.NullMarked;

/** Models written as algebra, and their translation into API problems. */
@NullMarked
@SuppressWarnings("module") // The targets of qualified exports are compiled after this module.
module org.equicone.model {
    requires static org.jspecify;
    requires transitive org.equicone.api;
    requires org.equicone.io;
    requires org.equicone.search;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;

    exports org.equicone.model;
    exports org.equicone.model.form to
            org.equicone.nl;
    exports org.equicone.model.solve to
            org.equicone.nl,
            org.equicone.cli;
    exports org.equicone.model.conic to
            org.equicone.mps,
            org.equicone.nl,
            org.equicone.ojalgo,
            org.equicone.cli;
    exports org.equicone.model.conic.squares to
            org.equicone.ojalgo;
    exports org.equicone.model.expr to
            org.equicone.nl,
            org.equicone.scne;
}
