import org.jspecify.annotations.NullMarked;

/** Tables and pages of supply chain results. */
@NullMarked
@SuppressWarnings("module") // The reader of the qualified export is built later.
module org.equicone.report {
    requires static org.jspecify;
    requires jakarta.json;
    requires org.equicone.io;
    requires transitive org.equicone.scne;

    exports org.equicone.report.text to
            org.equicone.cli;
}
