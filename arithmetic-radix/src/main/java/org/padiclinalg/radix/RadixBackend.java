package org.padiclinalg.radix;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Backend;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.dgemm.Engines;
import org.padiclinalg.dgemm.VectorGate;

/** The backend named {@code radix}. */
public final class RadixBackend implements Backend {
    private static final int CACHED_BASES = 32;

    /** The tables of each base, which all precisions share. */
    private final Map<Integer, BaseChange> tables = new ConcurrentHashMap<>();

    /** For {@link ServiceLoader}. */
    public RadixBackend() {}

    @Override
    public String name() {
        return "radix";
    }

    @Override
    public int priority() {
        return 50;
    }

    @Override
    public Optional<String> declines(Modulus modulus) {
        return Digits.of(modulus).isPresent()
                ? Optional.empty()
                : Optional.of(
                        "it needs at most " + Digits.MAX_COUNT + " digits in a base B = p^k, and at most 2^53 / B^2");
    }

    @Override
    public ResidueRing ring(Modulus modulus, Arithmetic arithmetic) {
        Engines.check(arithmetic);
        Digits digits = Digits.of(modulus).orElseThrow();
        BaseChange change = tables.get(digits.base());
        if (change == null || change.count() < digits.count()) {
            if (tables.size() >= CACHED_BASES) {
                tables.clear();
            }
            change = new BaseChange(digits.base(), digits.count() + digits.count() / 2);
            tables.put(digits.base(), change);
        }
        return new RadixRing(this, modulus, arithmetic, digits, change);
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
