package org.padiclinalg.bigint;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Backend;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.dgemm.Engines;

/** The backend named {@code bigint}. */
public final class BigIntegerBackend implements Backend {
    /** For {@link ServiceLoader}. */
    public BigIntegerBackend() {}

    @Override
    public String name() {
        return "bigint";
    }

    @Override
    public int priority() {
        return 0;
    }

    @Override
    public Optional<String> declines(Modulus modulus) {
        return Optional.empty();
    }

    @Override
    public ResidueRing ring(Modulus modulus, Arithmetic arithmetic) {
        Engines.check(arithmetic);
        return new BigRing(this, modulus, arithmetic);
    }

    @Override
    public List<String> kernels(Arithmetic arithmetic) {
        return List.of(
                "rows: BigInteger, one Barrett reduction for a dot product",
                Engines.choose(arithmetic).toString());
    }

    @Override
    public List<String> warnings(Arithmetic arithmetic) {
        return Engines.warnings(arithmetic);
    }
}
