import org.jspecify.annotations.NullMarked;

/** Measurements and comparisons. It exports nothing. */
@NullMarked
module org.equicone.benchmarks {
    requires static org.jspecify;
    requires org.equicone.scne;
    requires org.equicone.spi;
}
