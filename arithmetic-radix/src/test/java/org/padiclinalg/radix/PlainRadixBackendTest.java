package org.padiclinalg.radix;

import org.padiclinalg.arithmetic.Arithmetic;

/** The same on the plain kernel. */
class PlainRadixBackendTest extends RadixBackendTest {
    @Override
    protected Arithmetic arithmetic() {
        return Arithmetic.automatic().withEngine("plain");
    }
}
