import org.jspecify.annotations.NullMarked;

/** Tables, JSON, CSV, workbooks and HTML pages of supply chain results. */
@NullMarked
@SuppressWarnings("module") // The reader of the qualified exports is built later.
module org.equicone.report {
    requires static org.jspecify;
    requires jakarta.json;
    requires org.dhatim.fastexcel;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;
    requires org.equicone.io;
    requires transitive org.equicone.scne;

    exports org.equicone.report;
    exports org.equicone.report.html to
            org.equicone.cli;
    exports org.equicone.report.series to
            org.equicone.cli;
    exports org.equicone.report.solve to
            org.equicone.cli;
    exports org.equicone.report.text to
            org.equicone.cli;
}
