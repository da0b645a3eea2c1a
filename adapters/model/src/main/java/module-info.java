import org.jspecify.annotations.NullMarked;

/** Models written as algebra, and their translation into API problems. */
@NullMarked
module org.equicone.model {
    requires static org.jspecify;
    requires transitive org.equicone.api;
    requires org.equicone.io;
}
