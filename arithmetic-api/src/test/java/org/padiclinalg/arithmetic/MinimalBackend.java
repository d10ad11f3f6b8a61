package org.padiclinalg.arithmetic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;

/** The least that a backend has to write. */
public class MinimalBackend implements Backend {
    @Override
    public String name() {
        return "minimal";
    }

    @Override
    public int priority() {
        return 0;
    }

    @Override
    public Optional<String> declines(Modulus modulus) {
        return modulus.value().bitLength() > 100 ? Optional.of("too large") : Optional.empty();
    }

    @Override
    public ResidueRing ring(Modulus modulus, Arithmetic arithmetic) {
        return new ResidueRing(this, modulus, arithmetic) {
            @Override
            protected Block allocate(Layout layout) {
                BigInteger[] data = new BigInteger[layout.rows() * layout.columns()];
                Arrays.fill(data, BigInteger.ZERO);
                return new Cells(this, data, layout);
            }
        };
    }

    private static final class Cells extends Block {
        private final BigInteger[] data;

        Cells(ResidueRing ring, BigInteger[] data, Layout layout) {
            super(ring, layout);
            this.data = data;
        }

        @Override
        protected Block view(Layout window) {
            return new Cells(ring(), data, window);
        }

        @Override
        protected BigInteger read(int index) {
            return data[index];
        }

        @Override
        protected void write(int index, BigInteger residue) {
            data[index] = residue;
        }
    }

    /** Outranks the minimal backend, for p = 2 alone. */
    public static final class Binary extends MinimalBackend {
        @Override
        public String name() {
            return "binary";
        }

        @Override
        public int priority() {
            return 1;
        }

        @Override
        public Optional<String> declines(Modulus modulus) {
            return modulus.isBinary() ? Optional.empty() : Optional.of("p is odd");
        }
    }

    /** Loads, and then throws. */
    public static final class Broken extends MinimalBackend {
        @Override
        public int priority() {
            throw new IllegalStateException("out of order");
        }
    }
}
