/** The backend for any modulus. */
module org.padiclinalg.bigint {
    requires org.padiclinalg.dgemm;

    provides org.padiclinalg.arithmetic.Backend with
            org.padiclinalg.bigint.BigIntegerBackend;
}
