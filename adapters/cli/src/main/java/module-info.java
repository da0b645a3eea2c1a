import org.jspecify.annotations.NullMarked;

/** The command line. It exports nothing. */
@NullMarked
module org.equicone.cli {
    requires static org.jspecify;
    requires java.management;
    requires org.equicone.cbf;
    requires org.equicone.scne;
    requires org.equicone.spi;
}
