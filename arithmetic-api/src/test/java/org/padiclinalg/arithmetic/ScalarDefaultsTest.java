package org.padiclinalg.arithmetic;

import java.math.BigInteger;
import java.util.List;
import org.padiclinalg.arithmetic.contract.BackendContract;
import org.padiclinalg.arithmetic.contract.MinimalBackend;

class ScalarDefaultsTest extends BackendContract {
    @Override
    protected Backend backend() {
        return new MinimalBackend();
    }

    @Override
    protected List<Modulus> moduli() {
        return List.of(Modulus.of(BigInteger.TWO, 1), Modulus.of(BigInteger.valueOf(7), 30));
    }
}
