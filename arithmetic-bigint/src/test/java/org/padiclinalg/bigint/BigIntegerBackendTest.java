package org.padiclinalg.bigint;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Backend;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.arithmetic.contract.BackendContract;

class BigIntegerBackendTest extends BackendContract {
    @Override
    protected Backend backend() {
        return new BigIntegerBackend();
    }

    /** The shapes are cut along each dimension in turn; the entries give the largest sums. */
    @ParameterizedTest
    @CsvSource({
        "vector,41,100,20,256,20",
        "plain,41,100,20,257,20",
        "jblas,41,100,20,128,20",
        "vector,7,30,12,4200,12",
        "vector,7,2000,150,12,190",
        "vector,2,30000,33,33,33"
    })
    void productsOfMaximalEntriesAreExact(String engine, int prime, int precision, int rows, int depth, int columns) {
        Arithmetic arithmetic = Arithmetic.automatic().withEngine(engine).withThreads(2);
        ResidueRing ring = arithmetic.ring("bigint", BigInteger.valueOf(prime), precision);
        Block a = ring.zero(rows, depth);
        a.addScalar(BigInteger.valueOf(-1));
        Block b = ring.zero(depth, columns);
        b.addScalar(BigInteger.valueOf(-2));
        for (Block product : List.of(a.times(b), a.prepared().times(b.column(0)))) {
            product.addScalar(BigInteger.valueOf(-2 * depth));
            assertThat(product.isZero()).isTrue();
        }
    }

    @Property(seed = "1")
    void limbsJoinToWhatWasSplit(@ForAll byte[] magnitude, @ForAll int draw) {
        BigInteger x = new BigInteger(1, magnitude);
        int width = 1 + Math.floorMod(draw, 32);
        double[] limbs = new double[Limbs.count(x.bitLength(), width)];
        Limbs.split(x, width, limbs.length, limbs, 0, 1);
        long[] sums = Arrays.stream(limbs).mapToLong(limb -> (long) limb << 29).toArray();
        assertThat(Limbs.join(sums, width)).isEqualTo(x.shiftLeft(29));
    }
}
