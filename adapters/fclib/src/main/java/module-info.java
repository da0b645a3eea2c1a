import org.jspecify.annotations.NullMarked;

/** Frictional contact by Coulomb's law, from Java or from FCLIB's files. */
@NullMarked
module org.equicone.fclib {
    requires static org.jspecify;
    requires transitive org.equicone.api;
    requires io.jhdf;
    // jHDF is an automatic module, and cannot ask for these itself.
    requires com.ning.compress.lzf;
    requires org.apache.commons.lang3;
    requires org.slf4j;
    requires ejml.core;
    requires ejml.dsparse;
    requires org.equicone.io;
    requires org.equicone.search;

    exports org.equicone.fclib;
}
