/** Exact products of integer matrices held in doubles, for the two backends. */
@SuppressWarnings({"module", "requires-automatic"})
module org.padiclinalg.dgemm {
    requires transitive org.padiclinalg.arithmetic;
    requires jdk.management;
    requires static jblas;

    exports org.padiclinalg.dgemm to
            org.padiclinalg.packed,
            org.padiclinalg.bigint;
}
