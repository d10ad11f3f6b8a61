/** Exact products of integer matrices held in doubles, for the built-in backends. */
@SuppressWarnings({"module", "requires-automatic"})
module org.padiclinalg.dgemm {
    requires transitive org.padiclinalg.arithmetic;
    requires jdk.management;
    requires static jblas;

    exports org.padiclinalg.dgemm to
            org.padiclinalg.packed,
            org.padiclinalg.radix,
            org.padiclinalg.bigint;
}
