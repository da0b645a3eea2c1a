import org.jspecify.annotations.NullMarked;

/** Robust supply chain network equilibria: models, their file format, results and sweeps. */
@NullMarked
@SuppressWarnings("module") // The reader of the qualified exports is built later.
module org.equicone.scne {
    requires transitive org.equicone.api;
    requires jakarta.json;
    requires static org.jspecify;
    requires org.equicone.io;
    requires org.equicone.search;
    requires org.equicone.model;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;
    requires java.xml;
    requires org.apache.commons.csv;
    requires org.dhatim.fastexcel.reader;

    exports org.equicone.scne;
    exports org.equicone.scne.result;
    exports org.equicone.scne.document to
            org.equicone.benchmarks;
    exports org.equicone.scne.estimate to
            org.equicone.benchmarks;
    exports org.equicone.scne.file to
            org.equicone.benchmarks;
    exports org.equicone.scne.model to
            org.equicone.benchmarks;
    exports org.equicone.scne.vi to
            org.equicone.benchmarks;
}
