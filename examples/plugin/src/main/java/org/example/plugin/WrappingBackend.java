package org.example.plugin;

import java.util.Optional;
import java.util.ServiceLoader;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Backend;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Layout;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.arithmetic.ResidueRing;

/** Z/2^N for N up to 64, on longs that wrap around. */
public final class WrappingBackend implements Backend {
    /** For {@link ServiceLoader}. */
    public WrappingBackend() {}

    @Override
    public String name() {
        return "wrapping";
    }

    /** Between the built-in two, so it is the automatic choice for N = 62, 63 and 64. */
    @Override
    public int priority() {
        return 50;
    }

    @Override
    public Optional<String> declines(Modulus modulus) {
        return modulus.isBinary() && modulus.precision() <= Long.SIZE
                ? Optional.empty()
                : Optional.of("it needs p = 2 and N <= 64");
    }

    @Override
    public ResidueRing ring(Modulus modulus, Arithmetic arithmetic) {
        return new ResidueRing(this, modulus, arithmetic) {
            @Override
            protected Block allocate(Layout layout) {
                return new WrappingBlock(this, new long[layout.rows() * layout.columns()], layout);
            }
        };
    }
}
