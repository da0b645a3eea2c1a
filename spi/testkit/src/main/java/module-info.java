import org.jspecify.annotations.NullMarked;

/** The JUnit 5 conformance suite that any provider inherits. */
@NullMarked
module org.equicone.testkit {
    requires static org.jspecify;
    requires transitive org.equicone.spi;
    requires transitive org.junit.jupiter.api;

    exports org.equicone.testkit;
}
