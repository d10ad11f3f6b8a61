package org.padiclinalg.arithmetic.contract;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Backend;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Layout;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.arithmetic.ResidueRing;

/** The least that a backend has to write. The contract uses it as another backend. */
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
}
