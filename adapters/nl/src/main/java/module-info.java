import org.jspecify.annotations.NullMarked;

/** Reads AMPL's .nl files and writes its .sol files. */
@NullMarked
module org.equicone.nl {
    requires static org.jspecify;
    requires org.equicone.io;
    requires org.equicone.model;
}
