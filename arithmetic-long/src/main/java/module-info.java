/** The backend for moduli below 2^62. */
module org.padiclinalg.packed {
    requires org.padiclinalg.dgemm;

    provides org.padiclinalg.arithmetic.Backend with
            org.padiclinalg.packed.LongBackend;
}
