/** The backend for moduli of up to some thousands of bits. */
module org.padiclinalg.radix {
    requires org.padiclinalg.dgemm;

    provides org.padiclinalg.arithmetic.Backend with
            org.padiclinalg.radix.RadixBackend;
}
