package org.padiclinalg.packed;

import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Backend;
import org.padiclinalg.arithmetic.contract.BackendContract;

/** The contract again, as a JVM without the Vector API runs it. */
class PlainLongBackendTest extends BackendContract {
    @Override
    protected Backend backend() {
        return new LongBackend();
    }

    @Override
    protected Arithmetic arithmetic() {
        return Arithmetic.automatic().withEngine("plain");
    }
}
