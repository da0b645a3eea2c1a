import org.jspecify.annotations.NullMarked;

/** Reads MPS, QPS and LP files. */
@NullMarked
module org.equicone.mps {
    requires static org.jspecify;
    requires org.equicone.io;
    requires org.equicone.model;
}
