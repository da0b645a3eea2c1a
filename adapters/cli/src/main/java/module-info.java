import org.jspecify.annotations.NullMarked;

/** The command line. It exports nothing. */
@NullMarked
module org.equicone.cli {
    requires static org.jspecify;
    requires static org.equicone.fclib;
    requires info.picocli;
    requires java.management;
    requires org.dhatim.fastexcel;
    requires org.equicone.cbf;
    requires org.equicone.mps;
    requires org.equicone.nl;
    requires org.equicone.report;
    requires org.equicone.scne;
    requires org.equicone.spi;
    requires org.equicone.io;
    requires org.equicone.search;
}
