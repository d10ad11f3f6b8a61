package org.padiclinalg.packed;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Backend;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.dgemm.Engines;
import org.padiclinalg.dgemm.VectorGate;

/** The backend named {@code long}. */
public final class LongBackend implements Backend {
    private static final int MAX_BITS = 62;

    /** For {@link ServiceLoader}. */
    public LongBackend() {}

    @Override
    public String name() {
        return "long";
    }

    @Override
    public int priority() {
        return 100;
    }

    @Override
    public Optional<String> declines(Modulus modulus) {
        return modulus.value().bitLength() <= MAX_BITS ? Optional.empty() : Optional.of("it needs p^N < 2^62");
    }

    @Override
    public ResidueRing ring(Modulus modulus, Arithmetic arithmetic) {
        Engines.check(arithmetic);
        WordModulus word = new WordModulus(modulus);
        return word.value() <= IntLanes.MAX_MODULUS
                ? new PackedRing<>(this, modulus, arithmetic, word, new IntLanes())
                : new PackedRing<>(this, modulus, arithmetic, word, new LongLanes());
    }

    @Override
    public List<String> kernels(Arithmetic arithmetic) {
        return List.of(VectorGate.rows(arithmetic), Engines.choose(arithmetic).toString());
    }

    @Override
    public List<String> warnings(Arithmetic arithmetic) {
        return Engines.warnings(arithmetic);
    }
}
