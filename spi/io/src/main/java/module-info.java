import org.jspecify.annotations.NullMarked;

/** Text input, atomic output and the wording of messages. Internal: the adapters and the configuration share it. */
@NullMarked
@SuppressWarnings("module") // The readers of the qualified export are built later.
module org.equicone.io {
    requires static org.jspecify;
    requires org.equicone.api;

    exports org.equicone.io to
            org.equicone.spi,
            org.equicone.model,
            org.equicone.cbf,
            org.equicone.mps,
            org.equicone.nl,
            org.equicone.scne,
            org.equicone.report,
            org.equicone.fclib,
            org.equicone.ojalgo,
            org.equicone.cli;
}
