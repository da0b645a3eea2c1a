import org.jspecify.annotations.NullMarked;

/** Tables and pages of supply chain results. */
@NullMarked
module org.equicone.report {
    requires static org.jspecify;
    requires org.equicone.io;
    requires transitive org.equicone.scne;
}
