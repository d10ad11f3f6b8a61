/** The service interface for arithmetic in Z/p^N. */
module org.padiclinalg.arithmetic {
    requires transitive org.jspecify;

    exports org.padiclinalg.arithmetic;

    uses org.padiclinalg.arithmetic.Backend;
}
